package sonde.pest.control;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import sonde.pest.control.PestParameter.Treatment;
import sonde.pest.syntax.PestLine;
import sonde.text.Names;

/** The parameters and observations of a control file, from its own lines or from the tables that it names. */
final class Definitions {
    private static final List<String> PARAMETER_COLUMNS = List.of(
            "parnme", "partrans", "parchglim", "parval1", "parlbnd", "parubnd", "pargp", "scale", "offset", "dercom");
    private static final List<String> OBSERVATION_COLUMNS = List.of("obsnme", "obsval", "weight", "obgnme");
    private static final int WORDS_OF_A_PARAMETER = 7;

    private final Map<String, PestParameter> parameters = new LinkedHashMap<>();
    private final Map<String, PestObservation> observations = new LinkedHashMap<>();

    List<PestParameter> parameters() {
        return List.copyOf(parameters.values());
    }

    List<PestObservation> observations() {
        return List.copyOf(observations.values());
    }

    void addParameter(PestLine line) {
        List<String> words = line.words();
        // After the parameters come pairs of a tied parameter and its parent.
        PestParameter held = words.size() == 2 ? parameters.get(Names.key(words.get(0))) : null;
        if (held != null && !held.isAdjustable()) {
            if (held.treatment() == Treatment.TIED) {
                parameters.put(held.name(), held.tiedTo(Names.key(words.get(1))));
            }
        } else if (words.size() < WORDS_OF_A_PARAMETER) {
            throw line.invalid("a parameter needs a name, transform, change limit, value, two bounds and a group."
                    + " The file may be truncated");
        } else {
            addParameter(PstRow.of(line, PARAMETER_COLUMNS, words));
        }
    }

    void addObservation(PestLine line) {
        List<String> words = line.words();
        if (words.size() < OBSERVATION_COLUMNS.size()) {
            throw line.invalid("an observation needs a name, value, weight and group. The file may be truncated");
        }
        addObservation(PstRow.of(line, OBSERVATION_COLUMNS, words));
    }

    void readParameters(PestLine line, ExternalTable.Listener opened) {
        List<String> needed = List.of("parnme", "partrans", "parval1", "parlbnd", "parubnd");
        ExternalTable.read(line, PARAMETER_COLUMNS, needed, opened).forEach(this::addParameter);
    }

    void readObservations(PestLine line, ExternalTable.Listener opened) {
        ExternalTable.read(line, OBSERVATION_COLUMNS, List.of("obsnme", "weight"), opened)
                .forEach(this::addObservation);
    }

    private void addParameter(PstRow row) {
        String subject = subject(row, "parameter", "parnme");
        Treatment treatment = switch (Names.key(row.text("partrans"))) {
            case "none" -> Treatment.NONE;
            case "log" -> Treatment.LOG;
            case "fixed" -> Treatment.FIXED;
            case "tied" -> Treatment.TIED;
            default ->
                throw row.invalid(subject + " has the transform " + Names.quoted(row.text("partrans"))
                        + ". It must be none, log, fixed or tied");
        };
        PestParameter parameter = new PestParameter(
                Names.key(row.text("parnme")),
                treatment,
                row.number("parval1"),
                row.number("parlbnd"),
                row.number("parubnd"),
                Names.key(row.text("pargp")),
                row.lenientNumber("scale", 1),
                row.lenientNumber("offset", 0),
                treatment == Treatment.TIED ? Names.key(row.text("partied")) : "",
                deviation(row, subject),
                row.optionalNumber("mean"),
                row.lenientNumber("dercom", 1));
        if (parameter.isAdjustable() && parameter.lower() > parameter.upper()) {
            throw row.invalid(subject + " has a lower bound above its upper bound. Correct them");
        }
        if (parameters.put(parameter.name(), parameter) != null) {
            throw row.invalid(subject + " is listed twice. Keep one");
        }
    }

    private void addObservation(PstRow row) {
        String subject = subject(row, "observation", "obsnme");
        PestObservation observation = new PestObservation(
                Names.key(row.text("obsnme")),
                row.lenientNumber("obsval", Double.NaN),
                row.number("weight"),
                Names.key(row.text("obgnme")),
                deviation(row, subject),
                Double.isFinite(row.lenientNumber("less_than", Double.NaN))
                        || Double.isFinite(row.lenientNumber("greater_than", Double.NaN)));
        if (observation.weight() < 0) {
            throw row.invalid(subject + " has a negative weight. Give 1 / (its noise's standard deviation), or 0");
        }
        if (observations.put(observation.name(), observation) != null) {
            throw row.invalid(subject + " is listed twice. Keep one");
        }
    }

    private static String subject(PstRow row, String kind, String column) {
        if (row.text(column).isEmpty()) {
            throw row.invalid("the name of the " + kind + " is missing");
        }
        return kind + " " + Names.quoted(row.text(column));
    }

    /** To PEST++, 0 means that none is given. */
    private static OptionalDouble deviation(PstRow row, String subject) {
        OptionalDouble sd = row.optionalNumber("standard_deviation");
        if (sd.orElse(0) < 0) {
            throw row.invalid(subject + " has a negative standard_deviation. Correct it, or empty the cell");
        }
        return sd.orElse(0) == 0 ? OptionalDouble.empty() : sd;
    }

    /** Ties the adjustable parameters of each group to its first, but for those that others are tied to already. */
    void tieByGroup() {
        Set<String> parents =
                parameters.values().stream().map(PestParameter::parent).collect(Collectors.toSet());
        Map<String, String> leaders = new HashMap<>();
        parameters.replaceAll((name, parameter) -> {
            boolean joins = parameter.isAdjustable() && !parents.contains(name);
            String leader = joins ? leaders.putIfAbsent(parameter.group(), name) : null;
            return leader == null ? parameter : parameter.tiedTo(leader);
        });
    }
}
