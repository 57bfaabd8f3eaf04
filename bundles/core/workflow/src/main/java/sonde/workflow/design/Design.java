package sonde.workflow.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.design.Objective;
import sonde.api.design.Search;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.Outcome;
import sonde.engine.Analysis;
import sonde.engine.rules.Limits;
import sonde.engine.rules.Rules;
import sonde.workflow.plugin.Chosen;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Problems;
import sonde.workflow.run.Command;
import sonde.workflow.run.Run;
import sonde.workflow.study.DesignKeys;

/** Chooses sensors. */
public final class Design implements Command {
    private static final String NAME = "design";

    @Override
    public CommandInfo info() {
        return new CommandInfo(
                NAME, "Choose sensors", Options.keys("sensors", "budget", "min-distance", "search", "random-designs"));
    }

    @Override
    public Outcome run(Run run) {
        Scoring scoring = new Scoring(run, NAME);
        Chosen<Search> search = scoring.options().search();
        Settings settings = run.settings();
        if (!settings.has("sensors") && !settings.has("budget")) {
            throw new InputException("How many sensors? Give --sensors K, or --budget with a cost for each candidate.");
        }
        Limits limits = scoring.options()
                .limits(
                        settings.has("sensors")
                                ? OptionalInt.of(settings.as(DesignKeys.class).sensors())
                                : OptionalInt.empty());
        try (LoadedProblem loaded = Problems.load(
                run, scoring.options().runs(), sensors -> rehearse(search, new Rules(sensors.map(), limits)))) {
            Rules rules = new Rules(loaded.problem().sensors().map(), limits);
            Analysis analysis = scoring.analyze(
                    loaded.problem(),
                    gaussian ->
                            List.of(choose(search, CheckedObjective.minimized(scoring.criterion(), gaussian), rules)));
            Findings findings = scoring.findings(
                    analysis, List.of(NAME), search.name(), analysis.posterior().expected());
            return scoring.publish(loaded, findings, scoring.baseline(analysis, rules), new double[0][]);
        }
    }

    private static int[] choose(Chosen<Search> search, Objective objective, Rules rules) {
        int[] design = search.call(service -> service.choose(objective, rules.constraints(), search.settings()));
        Optional<String> fault = rules.fault(design);
        if (fault.isPresent()) {
            throw search.fault("gave a design that cannot be used: " + fault.get());
        }
        return design;
    }

    /** Lets a search refuse the problem before any model is run. It is stopped when it asks for its first score. */
    private static void rehearse(Chosen<Search> search, Rules rules) {
        Objective stop = sensors -> {
            throw new CancellationException();
        };
        try {
            choose(search, stop, rules);
        } catch (CancellationException e) {
            Monitor.checkCancelled();
        }
    }
}
