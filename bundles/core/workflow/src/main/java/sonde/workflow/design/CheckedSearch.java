package sonde.workflow.design;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import sonde.api.Monitor;
import sonde.api.design.Objective;
import sonde.api.design.Search;
import sonde.engine.rules.Rules;
import sonde.study.plugin.Chosen;

/** A search whose designs are held to the rules. Only its first, which is that of the whole ensemble, is heard. */
public final class CheckedSearch {
    private final Chosen<Search> search;
    private final AtomicReference<Monitor> monitor;

    public CheckedSearch(Chosen<Search> search, Monitor monitor) {
        this.search = search;
        this.monitor = new AtomicReference<>(monitor);
    }

    public String name() {
        return search.name();
    }

    /** Lets it refuse the problem. */
    public void check(Rules rules) {
        search.guarded(Search.class, search.service()).check(rules.constraints(), search.settings());
    }

    /** The design for an objective in which lower is better. */
    public int[] choose(Objective objective, Rules rules) {
        Monitor heard = monitor.getAndSet(Monitor.SILENT);
        SearchProgress progress = new SearchProgress(objective, rules.constraints(), heard);
        int[] design = checked(
                search, rules, service -> service.choose(progress, rules.constraints(), search.settings(), progress));
        progress.end();
        return design;
    }

    static <T> int[] checked(Chosen<T> plugin, Rules rules, Function<T, int[]> choice) {
        int[] design = plugin.call(choice);
        Optional<String> fault = rules.fault(design);
        if (fault.isPresent()) {
            throw plugin.fault("gave a design that cannot be used: " + fault.get());
        }
        return design;
    }
}
