package sonde.programs;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sonde.text.Logs;

/** What a failed program printed that best tells why. */
final class LastWords {
    /** MODFLOW 6 lists up to a thousand errors, and a script that started it may print a traceback after them. */
    private static final int SEARCHED_BYTES = 1 << 20;

    private static final int REPORT_CHARACTERS = 2000;
    private static final int MOST_LINES = 3;

    private static final String HEADING = "ERROR REPORT:";
    private static final Pattern REPORT_END =
            Pattern.compile("\\n\\s*\\n|UNIT ERROR REPORT|Premature termination|Traceback");
    private static final Pattern FILE =
            Pattern.compile("(?i)error occurred while reading file\\s+'[^'\\p{Cc}]{1,200}'");

    private LastWords() {}

    /** As a clause; nothing if it printed nothing. */
    static Optional<String> of(Path log) {
        String tail = tail(log);
        int heading = tail.indexOf(HEADING);
        String after =
                heading < 0 ? "" : tail.substring(heading + HEADING.length()).strip();
        List<String> report = Logs.lastLines(
                REPORT_END.split(after.substring(0, Math.min(after.length(), REPORT_CHARACTERS)), 2)[0],
                Integer.MAX_VALUE);
        if (report.isEmpty()) {
            List<String> last = Logs.lastLines(tail, 2);
            return last.isEmpty()
                    ? Optional.empty()
                    : Optional.of("it last printed \"" + String.join(" | ", last) + '"');
        }
        List<String> quoted = new ArrayList<>(report.subList(0, Math.min(report.size(), MOST_LINES)));
        if (report.size() > MOST_LINES) {
            quoted.add("...");
        }
        FILE.matcher(after).results().limit(1).forEach(file -> quoted.add(file.group()));
        return Optional.of(
                "its ERROR REPORT says \"" + String.join(" | ", quoted).replaceAll("\\s++", " ") + '"');
    }

    private static String tail(Path log) {
        try (RandomAccessFile in = new RandomAccessFile(log.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(in.length(), SEARCHED_BYTES)];
            in.seek(in.length() - tail.length);
            in.readFully(tail);
            return new String(tail, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
