package sonde.workflow.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import sonde.api.Monitor;
import sonde.api.design.Objective;
import sonde.api.design.Search;
import sonde.engine.problem.Evidence;
import sonde.engine.rules.Rules;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;

/** A search whose designs are held to the rules. Only its first, which is that of the whole ensemble, is heard. */
public final class CheckedSearch {
    private final Chosen<Search> search;
    private final Chosen<Search> named;
    private final AtomicReference<Monitor> monitor;

    public CheckedSearch(StudyPlugins plugins, Monitor monitor) {
        search = plugins.choose(Kind.SEARCH);
        named = plugins.choose(Kind.SEARCH, plugins.study().table(Kind.SEARCH.name()), search.name());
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
        return choose(search, objective, rules);
    }

    /**
     * The way to choose in the whole ensemble, which must come first, and then in its folds. A search that the study does
     * not name may take more care. The folds take that care too only if it has changed the design.
     */
    public Function<Evidence, int[]> inEachFold(Function<Evidence, Objective> objective, Rules rules) {
        return new Function<>() {
            private Supplier<Chosen<Search>> inFolds = () -> search;

            @Override
            public int[] apply(Evidence evidence) {
                int[] design = choose(evidence.isWhole() ? search : settled(), objective.apply(evidence), rules);
                if (evidence.isWhole() && !named.settings().equals(search.settings())) {
                    inFolds = () ->
                            Arrays.equals(design, choose(named, objective.apply(evidence), rules)) ? named : search;
                }
                return design;
            }

            private synchronized Chosen<Search> settled() {
                Chosen<Search> found = inFolds.get();
                inFolds = () -> found;
                return found;
            }
        };
    }

    private int[] choose(Chosen<Search> chosen, Objective objective, Rules rules) {
        Monitor heard = monitor.getAndSet(Monitor.SILENT);
        SearchProgress progress = new SearchProgress(objective, rules.constraints(), heard);
        int[] design = checked(
                chosen, rules, service -> service.choose(progress, rules.constraints(), chosen.settings(), progress));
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
