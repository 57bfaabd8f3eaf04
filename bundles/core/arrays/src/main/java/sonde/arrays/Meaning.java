package sonde.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import sonde.text.KeyNames;
import sonde.text.Names;

/** What a coordinate measures, by the attributes of the CF conventions or else by its name. */
enum Meaning {
    REALIZATION,
    TIME,
    LONGITUDE,
    LATITUDE,
    X,
    Y,
    OTHER;

    private static final Pattern EAST = Pattern.compile("degrees?_?e(ast)?");
    private static final Pattern NORTH = Pattern.compile("degrees?_?n(orth)?");

    private static final Pattern LENGTH = Pattern.compile("k?m|(kilo)?met(er|re)s?|ft|feet|us_survey_foot");

    static Meaning of(String name) {
        if (KeyNames.isRealization(name) || Names.key(name).equals("number")) {
            return REALIZATION;
        }
        if (KeyNames.isTime(name)) {
            return TIME;
        }
        if (KeyNames.isLongitude(name) || KeyNames.isLatitude(name)) {
            return KeyNames.isLongitude(name) ? LONGITUDE : LATITUDE;
        }
        return KeyNames.isX(name) ? X : KeyNames.isY(name) ? Y : OTHER;
    }

    static Meaning of(Variable variable) {
        String units = Names.key(variable.attributes().text("units"));
        String standard = variable.attributes().text("standard_name");
        String axis = variable.attributes().text("axis");
        if (standard.equals("realization") || axis.equals("E")) {
            return REALIZATION;
        }
        if (standard.equals("time") || axis.equals("T") || units.contains(" since ")) {
            return TIME;
        }
        if (standard.equals("longitude") || EAST.matcher(units).matches()) {
            return LONGITUDE;
        }
        if (standard.equals("latitude") || NORTH.matcher(units).matches()) {
            return LATITUDE;
        }
        // On a grid with a rotated pole, these are no places on the earth, whatever they are called.
        if (standard.equals("grid_longitude") || standard.equals("grid_latitude")) {
            return standard.equals("grid_longitude") ? X : Y;
        }
        String name = Names.key(variable.shortName());
        if (isInRadians(variable) && (name.contains("lon") || name.contains("lat"))) {
            return name.contains("lon") ? LONGITUDE : LATITUDE;
        }
        Meaning named = of(variable.shortName());
        if (isLength(variable) && (named == LONGITUDE || named == LATITUDE)) {
            return named == LONGITUDE ? X : Y;
        }
        if (named != OTHER) {
            return named;
        }
        if (standard.equals("projection_x_coordinate") || axis.equals("X")) {
            return X;
        }
        return standard.equals("projection_y_coordinate") || axis.equals("Y") ? Y : OTHER;
    }

    boolean isPlace() {
        return this == LONGITUDE || this == LATITUDE || this == X || this == Y;
    }

    /** Whether more than a name such as {@code t} or {@code year} shows that the variable holds times. */
    static boolean isSurelyTime(Variable variable) {
        return Names.key(variable.shortName()).matches("(date|time)s?")
                || of(new Variable("", List.of(), variable.attributes(), variable.content())) == TIME;
    }

    static boolean isInRadians(Variable variable) {
        return Names.key(variable.attributes().text("units")).matches("rad(ians?)?");
    }

    static boolean isLength(Variable variable) {
        return LENGTH.matcher(Names.key(variable.attributes().text("units"))).matches();
    }

    /** Whether the variable says when or where, and is no result. An array called X or Y is often a result. */
    static boolean isCoordinate(Variable variable) {
        Meaning meaning = of(variable);
        long rank = Arrays.stream(variable.shape()).filter(size -> size > 1).count();
        return meaning != OTHER && rank <= (meaning == LONGITUDE || meaning == LATITUDE ? 2 : 1);
    }
}
