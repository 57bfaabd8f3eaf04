package sonde.text;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** What another program printed, cut down to what a message can quote. */
public final class Logs {
    private static final int TAIL_BYTES = 8192;
    private static final int LONGEST_LINE = 300;

    private Logs() {}

    /** The last lines that are not blank, short and without control characters; none if the file cannot be read. */
    public static List<String> lastLines(Path log, int count) {
        try (RandomAccessFile in = new RandomAccessFile(log.toFile(), "r")) {
            long length = in.length();
            byte[] tail = new byte[(int) Math.min(length, TAIL_BYTES)];
            in.seek(length - tail.length);
            in.readFully(tail);
            return lastLines(new String(tail, StandardCharsets.UTF_8), count);
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The same, of text in memory. */
    public static List<String> lastLines(String text, int count) {
        List<String> lines = text.substring(Math.max(0, text.length() - TAIL_BYTES))
                .lines()
                .map(line -> line.replaceAll("\\e\\[[0-9;]*m", "")
                        .replaceAll("\\p{Cc}", " ")
                        .strip())
                .filter(line -> !line.isEmpty())
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
                .toList();
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }
}
