package sonde.workflow.sensors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.keys.SensorKeys;

/** The regular expression of {@code --sensor-pattern}, which finds a sensor's name in an observation's. */
final class SensorPattern {
    static final String KEY = "sensor-pattern";

    /** A pattern such as {@code (.*a){20}} would take years over one name, and Java's matcher cannot be stopped. */
    private static final int MOST_STEPS = 10_000_000;

    private final Settings study;
    private final Pattern pattern;

    private SensorPattern(Settings study, Pattern pattern) {
        this.study = study;
        this.pattern = pattern;
    }

    /** That of a study that gives one. */
    static SensorPattern of(Settings study) {
        String regex = study.as(SensorKeys.class).sensorPattern();
        Pattern pattern;
        try {
            pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        } catch (PatternSyntaxException e) {
            throw study.invalid(
                    KEY, "is not a regular expression: " + e.getDescription() + " in " + Names.quoted(regex));
        }
        if (pattern.matcher("").groupCount() == 0) {
            throw study.invalid(KEY, "needs parentheses around the sensor's name, as in '^(.*)_t\\d+$'");
        }
        return new SensorPattern(study, pattern);
    }

    /** The sensor of each observation that it matches, by position. It must match some. */
    Map<Integer, String> sensorsOf(List<String> observations) {
        Map<Integer, String> sensors = new HashMap<>();
        for (int column = 0; column < observations.size(); column++) {
            Monitor.checkCancelled();
            String sensor = find(observations.get(column));
            if (sensor != null && !sensor.isBlank()) {
                sensors.put(column, sensor);
            }
        }
        if (sensors.isEmpty()) {
            throw study.invalid(
                    KEY,
                    "is " + Names.quoted(pattern.pattern()) + ", which matches no observation. The names are "
                            + Phrases.some(observations));
        }
        return sensors;
    }

    private @Nullable String find(String name) {
        try {
            Matcher matcher = pattern.matcher(new MeteredName(name));
            return matcher.find() ? matcher.group(1) : null;
        } catch (StackOverflowError e) {
            throw tooIntricate(name);
        }
    }

    private InputException tooIntricate(String name) {
        return study.invalid(
                KEY,
                "takes too many steps to match " + Names.quoted(name)
                        + ". Simplify it, above all where one repetition lies inside another");
    }

    /** Counts the matcher's looks at a name. */
    private final class MeteredName implements CharSequence {
        private final String name;
        private int steps;

        MeteredName(String name) {
            this.name = name;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw tooIntricate(name);
            }
            return name.charAt(index);
        }

        @Override
        public int length() {
            return name.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return name.subSequence(start, end);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
