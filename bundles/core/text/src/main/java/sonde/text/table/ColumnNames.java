package sonde.text.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import sonde.text.KeyNames;
import sonde.text.Names;

/** What agencies and loggers call the columns of their records that hold no readings. */
final class ColumnNames {
    private static final int LONGEST = 60;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*+[)\\]]");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d#]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final String NUMBER = "(?: ?(?:names?|nm|id|ids|identifier|code|cd|key|no|nr|num|number|nummer|#))?";
    private static final Pattern STATION = Pattern.compile("(?:(?:monitoring|local|usgs) )?(?:site|station|stn|sta|well"
            + "|gau?ge|gage|location|piezometer|borehole|bore|sensor|logger|device|point|messstellen?|pegel|estaci[oó]n)s?"
            + NUMBER);
    private static final Pattern QUANTITY =
            Pattern.compile("(?:parameter|parm|param|characteristic|analyte|pollutant|element|variable)" + NUMBER);
    private static final Pattern COUNTER =
            Pattern.compile("(?:record|rec|scan|line|seq|sequence|counter|entry|lfd|object)" + NUMBER);
    private static final Pattern ASIDE =
            Pattern.compile("weights?|probability|batt(?:ery)?(?: ?(?:v|volts?|voltage))?(?: (?:min|avg))?");
    private static final Pattern VALUE =
            Pattern.compile("values?|wert|messwert|valor|valeur|result(?: va)?|result measure value");
    private static final Set<String> FLAGS = Set.of(
            "flag",
            "flags",
            "status",
            "quality",
            "qual",
            "qualifier",
            "qualifiers",
            "qc",
            "qa",
            "qn",
            "code",
            "codes",
            "cd",
            "grade",
            "approval",
            "valid",
            "validity",
            "verification",
            "remark",
            "remarks",
            "comment",
            "comments",
            "note",
            "notes",
            "unit",
            "units",
            "uom",
            "einheit",
            "qualität",
            "bemerkung");

    private ColumnNames() {}

    /** The words of a name, in lower case and without what stands in brackets. */
    static List<String> words(String name) {
        return name.length() > LONGEST
                ? List.of()
                : Arrays.stream(GAP.split(BRACKETS.matcher(name).replaceAll(" "), -1))
                        .filter(word -> !word.isEmpty())
                        .map(Names::key)
                        .toList();
    }

    private static boolean is(Pattern pattern, String name) {
        return pattern.matcher(String.join(" ", words(name))).matches();
    }

    static boolean isStation(String name) {
        return is(STATION, name);
    }

    /** Whether it tells where, or of what, a value is. A depth or a level may as well be the value. */
    static boolean isSite(String name) {
        return isStation(name)
                || is(QUANTITY, name)
                || Names.key(name).equals("id")
                || (KeyNames.isSite(name) && !KeyNames.isDepth(name));
    }

    /** Whether it holds flags, codes, remarks or units, if its cells are words or a few whole numbers. */
    static boolean isFlag(String name) {
        return words(name).stream().anyMatch(FLAGS::contains);
    }

    static boolean isCounter(String name) {
        return is(COUNTER, name);
    }

    /** Whether it holds numbers that are not measured at a station. */
    static boolean isAside(String name) {
        return is(ASIDE, name);
    }

    static boolean isValue(String name) {
        return is(VALUE, name);
    }
}
