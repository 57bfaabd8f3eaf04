package sonde.text.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sonde.api.Settings;
import sonde.text.Glob;
import sonde.text.Names;

/** The flags whose values are gaps, as {@code --reject flag=N,M} lists them. */
final class Rejections {
    private static final String KEY = "reject";

    /** @param column its name, or a glob */
    record Rule(Glob column, String flag) {
        /** A cell may hold several flags, as the USGS's {@code A:e} does. */
        boolean covers(String cell) {
            String wanted = Names.key(NumericText.plain(flag));
            String key = Names.key(NumericText.plain(cell));
            return key.equals(wanted)
                    || (!wanted.isEmpty()
                            && Arrays.asList(key.split("[ :;,|]+", -1)).contains(wanted));
        }

        @Override
        public String toString() {
            return column + "=" + flag;
        }
    }

    private final List<Rule> rules = new ArrayList<>();

    Rejections(Settings study) {
        for (String item : CellReader.items(study, KEY)) {
            int mark = item.indexOf('=');
            if (mark == 0 || (mark < 0 && rules.isEmpty())) {
                throw study.invalid(KEY, "must be a column and its flags, such as flag=N,M, not " + Names.quoted(item));
            }
            Glob column = mark < 0
                    ? rules.get(rules.size() - 1).column()
                    : Glob.of(Rdb.plainName(Names.trim(item.substring(0, mark))));
            rules.add(new Rule(column, Names.trim(item.substring(mark + 1))));
        }
    }

    List<Rule> rules() {
        return rules;
    }

    /** Whether a rule is for this column. */
    boolean concern(String column) {
        return rules.stream().anyMatch(rule -> rule.column().matches(column));
    }
}
