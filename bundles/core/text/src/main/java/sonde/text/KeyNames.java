package sonde.text;

import java.util.regex.Pattern;
import sonde.text.time.Times;

/**
 * The names that people give to the dimensions of an array and to the key columns of a long table, and the names that
 * Sonde makes from them. Every format uses these, so one ensemble has the same names in all.
 */
public final class KeyNames {
    private static final int LONGEST = 40;
    private static final String SUFFIX = "s?(?:[ _.-]?(?:names?|id|index|idx|member|code|key|no\\.?|nr|num|number|#))?";
    private static final String UNIT = "(?: ?[(\\[].*[)\\]])?";
    private static final Pattern REALIZATION = Pattern.compile(
            "(?:i?real|reali[sz]ation|member|ensemble|i?ens|run|sample|draw|sim|simulation|replicate|trial)" + SUFFIX);
    private static final Pattern EVENT = Pattern.compile("(?:scenario|event|incident)" + SUFFIX);
    private static final Pattern TIME = Pattern.compile("(?:t|(?:valid|lead|report)?[ _]?(?:time|step)s?|totim|dates?"
            + "|date[ _]?time|time[ _]?(?:stamp|step|counter)s?|datum|days?|months?|years?|hours?|minutes?)" + UNIT);
    private static final Pattern SITE =
            Pattern.compile("(?:site|station|well|sensor|gau?ge|location|piezometer|borehole"
                    + "|receiver|point|node|cell|layer|level|depth|observation|obs|obsnme|response|variable|parameter|param"
                    + "|parnme|quantity|name|key)" + SUFFIX);
    private static final Pattern DEPTH = Pattern.compile("depth|layer|level");
    private static final Pattern LONGITUDE =
            Pattern.compile("(?:nav_|x|(?:site|station)[ _]?)?(?:lon|long|longitude|lng)");
    private static final Pattern LATITUDE = Pattern.compile("(?:nav_|x|(?:site|station)[ _]?)?(?:lat|latitude)");
    private static final Pattern X = Pattern.compile("x|xc|x_?coord|easting");
    private static final Pattern Y = Pattern.compile("y|yc|y_?coord|northing");

    private KeyNames() {}

    public static boolean isRealization(String name) {
        return is(REALIZATION, name);
    }

    public static boolean isEvent(String name) {
        return is(EVENT, name);
    }

    public static boolean isTime(String name) {
        return is(TIME, name);
    }

    /** Whether it tells where, or of what, a value is. */
    public static boolean isSite(String name) {
        return is(SITE, name);
    }

    public static boolean isDepth(String name) {
        return is(DEPTH, name);
    }

    public static boolean isLongitude(String name) {
        return is(LONGITUDE, name);
    }

    public static boolean isLatitude(String name) {
        return is(LATITUDE, name);
    }

    public static boolean isX(String name) {
        return is(X, name);
    }

    public static boolean isY(String name) {
        return is(Y, name);
    }

    private static boolean is(Pattern pattern, String name) {
        return name.length() <= LONGEST && pattern.matcher(Names.key(name)).matches();
    }

    /** A number along a dimension, as in {@code lat12.5} or {@code dim1_7}. */
    public static String position(String dimension, String number) {
        boolean runsOn = !dimension.isEmpty() && Character.isDigit(dimension.charAt(dimension.length() - 1));
        return dimension + (runsOn ? "_" : "") + number;
    }

    /** The sensor of a quantity at a site, as in {@code head:w01}. Either may be empty. */
    public static String sensor(String quantity, String site) {
        return quantity.isEmpty() || site.isEmpty() ? quantity + site : quantity + ":" + site;
    }

    /** A sensor's reading at a time, as in {@code w01@2020-01-31}. */
    public static String reading(String sensor, String time) {
        return sensor + "@" + time;
    }

    /** The row of one member of an ensemble at a time, as in {@code 2020-01-31#3}. */
    public static String member(String time, String member) {
        return time + "#" + member;
    }

    /** What two spellings of a name have in common, where a reading's time may be written in any way that leaves no doubt. */
    public static String key(String name) {
        int mark = name.lastIndexOf('@');
        // Most times are dates or numbers, which need no closer look.
        if (mark < 0 || name.indexOf(':', mark) < 0) {
            return Names.key(name);
        }
        return Names.key(Times.moment(name.substring(mark + 1))
                .map(time -> reading(name.substring(0, mark), time.name()))
                .orElse(name));
    }
}
