package sonde.workflow.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.engine.problem.Targets;
import sonde.study.MissingOptionException;
import sonde.study.table.Globs;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.PatternTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Transform;
import sonde.text.Glob;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.table.TextTable;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.Outline;

/**
 * The targets: some parameters, then some observations that are forecasts.
 *
 * @param parameters the columns of the former, rising
 * @param forecasts the columns of the latter, rising
 * @param unknowns the parameters that no setup holds fixed, rising
 */
public record TargetChoice(
        int[] parameters,
        int[] forecasts,
        int[] unknowns,
        TargetFacts parameterFacts,
        TargetFacts forecastFacts,
        boolean geographic) {
    private static final String PRIMARY = "primary";
    private static final List<String> COLUMNS = List.of("parameter", "weight", "transform", "unit", "x", "y");

    public static TargetChoice of(Outline source, List<Setup> setups, StudyFiles files) {
        Monitor monitor = files.monitor();
        TargetFacts parameterFacts = new TargetFacts(source.parameters());
        TargetFacts forecastFacts = new TargetFacts(source.observations());
        parameterFacts.describe(source.parameterSites());
        forecastFacts.describe(source.observationSites());
        for (Parameter parameter : source.description().parameters()) {
            if (!(parameter.weight() >= 0 && Double.isFinite(parameter.weight()))) {
                throw new SondeException("The weight of " + Names.quoted(parameter.name()) + " in " + source.title()
                        + " is " + parameter.weight() + ", but must be finite and not negative.");
            }
            parameterFacts.describe(parameter.name(), parameter.weight(), parameter.place());
        }
        source.description().observations().forEach(each -> forecastFacts.describe(each.name(), 1, each.place()));
        BitSet unknowns = new BitSet();
        unknowns.set(0, source.parameters().size());
        setups.forEach(setup -> setup.describeTargets(source, parameterFacts, forecastFacts, unknowns));

        BitSet parameters = new BitSet();
        BitSet forecasts = new BitSet();
        List<String> patterns = Globs.patterns(files.study(), PRIMARY);
        patterns.forEach(pattern -> select(files.study(), source, pattern, unknowns, parameters, forecasts));
        if (patterns.isEmpty()) {
            forecasts.or(stated(source, setups));
        }
        if (patterns.isEmpty() && forecasts.isEmpty()) {
            if (source.parameters().size() == 0) {
                throw new MissingOptionException(
                        "There are no targets. Give the parameters with --parameters FILE, or name the"
                                + " observations that are forecasts with --primary.");
            }
            parameters.or(unknowns);
        }

        Optional<PatternTable> info = Setup.table(setups, files, "parameter-info", COLUMNS);
        boolean isTransformed = source.values() == Outline.Values.CHANGES;
        List<Transform> controlled = isTransformed ? List.copyOf(parameterFacts.transforms()) : List.of();
        info.ifPresent(table -> apply(table, source, parameterFacts, forecastFacts, monitor));
        if (isTransformed) {
            if (!controlled.equals(parameterFacts.transforms())) {
                monitor.note("The parameters keep the units of the Jacobian, whatever transform they are given.");
            }
            parameterFacts.clearTransforms();
        }
        return new TargetChoice(
                Lists.positions(parameters),
                Lists.positions(forecasts),
                Lists.positions(unknowns),
                parameterFacts,
                forecastFacts,
                info.filter(PatternTable::isGeographic).isPresent()
                        || source.parameterSites().geographic());
    }

    /** The observations that the study would take for forecasts, and so are no candidates, where it needs no targets. */
    public static int[] forecasts(Outline source, List<Setup> setups, Settings study) {
        List<String> patterns = Globs.patterns(study, PRIMARY);
        BitSet forecasts = patterns.isEmpty() ? stated(source, setups) : new BitSet();
        patterns.forEach(pattern -> select(study, source, pattern, new BitSet(), new BitSet(), forecasts));
        return Lists.positions(forecasts);
    }

    private static BitSet stated(Outline source, List<Setup> setups) {
        BitSet forecasts = new BitSet();
        setups.forEach(setup -> forecasts.or(setup.forecasts(source)));
        return forecasts;
    }

    public static TargetChoice none(Outline source) {
        int[] none = {};
        return new TargetChoice(
                none, none, none, new TargetFacts(source.parameters()), new TargetFacts(source.observations()), false);
    }

    /** A pattern that matches a parameter is not tried on the observations, so that {@code *} makes no forecasts. */
    private static void select(
            Settings settings, Outline source, String pattern, BitSet unknowns, BitSet parameters, BitSet forecasts) {
        int[] matches = columns(source.parameters(), pattern);
        if (matches.length > 0) {
            boolean named = Glob.of(pattern).isLiteral();
            Arrays.stream(matches)
                    .filter(column -> named || unknowns.get(column))
                    .forEach(parameters::set);
            return;
        }
        matches = columns(source.observations(), pattern);
        if (matches.length == 0) {
            boolean likeForecast =
                    source.parameters().size() == 0 || source.observations().hasNear(pattern);
            String hint = (likeForecast ? source.observations() : source.parameters()).hint(pattern);
            String unread = source.parameters().size() == 0 ? " If it is a parameter, give --parameters FILE." : "";
            throw Globs.unmatched(settings, PRIMARY, pattern, "parameter or observation", hint + unread);
        }
        Arrays.stream(matches).forEach(forecasts::set);
    }

    /** A column of classes has become one for each of its words. */
    private static int[] columns(NameIndex names, String pattern) {
        int[] matches = names.matching(pattern);
        return matches.length > 0 ? matches : names.matching(pattern + "=*");
    }

    /** A lone {@code *} means the parameters even where none were given, so that a forecast's units never hang on that. */
    private static void apply(
            PatternTable table, Outline source, TargetFacts parameters, TargetFacts forecasts, Monitor monitor) {
        List<String> unused = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            String pattern = table.name(row);
            int[] matches = source.parameters().matching(pattern);
            if (matches.length > 0 || pattern.equals("*")) {
                parameters.apply(table, row, matches);
                continue;
            }
            matches = source.observations().matching(pattern);
            forecasts.apply(table, row, matches);
            if (matches.length == 0 && source.parameters().size() > 0) {
                throw table.unmatched(row, source.parameterTitle(), source.parameters());
            } else if (matches.length == 0) {
                unused.add(pattern);
            }
        }
        if (!unused.isEmpty()) {
            monitor.note("No parameters were given, so these rows of " + table.file() + " are not used: "
                    + Phrases.some(unused) + ".");
        }
    }

    /** This choice, less the columns that were dropped. */
    public TargetChoice without(BitSet droppedParameters, BitSet droppedObservations) {
        return new TargetChoice(
                Lists.without(parameters, droppedParameters),
                Lists.without(forecasts, droppedObservations),
                unknowns,
                parameterFacts,
                forecastFacts,
                geographic);
    }

    /** This choice, with places for the parameters in these columns, unless they have their own. */
    public TargetChoice placed(Map<Integer, Point> places) {
        TargetFacts facts = parameterFacts.copy();
        places.forEach(facts::placeIfUnplaced);
        return with(facts);
    }

    TargetChoice with(TargetFacts otherParameterFacts) {
        return new TargetChoice(parameters, forecasts, unknowns, otherParameterFacts, forecastFacts, geographic);
    }

    public int count() {
        return parameters.length + forecasts.length;
    }

    /** A transform for each target. */
    public List<Transform> transforms() {
        return Lists.joined(
                Lists.pick(parameterFacts.transforms(), parameters), Lists.pick(forecastFacts.transforms(), forecasts));
    }

    public Targets targets() {
        Targets first = parameterFacts.pick(parameters);
        Targets second = forecastFacts.pick(forecasts);
        return new Targets(
                Lists.joined(first.names(), second.names()),
                Lists.joined(first.weights(), second.weights()),
                Lists.joined(first.x(), second.x()),
                Lists.joined(first.y(), second.y()),
                Lists.joined(first.units(), second.units()));
    }
}
