package sonde.pestmodel;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.machine.Memory;
import sonde.pest.syntax.PestLine;
import sonde.text.Names;
import sonde.text.TextFiles;

/**
 * Text with a character for each byte. A model's files may be in any code page, which a template must pass on
 * unchanged, and PEST counts their columns in bytes.
 */
final class ByteText {
    private ByteText() {}

    /** A file with a byte-order mark, or in UTF-16, comes as if it were in UTF-8 without one. */
    static BufferedReader reader(Path file) throws IOException {
        byte[] head;
        try (InputStream in = new FileInputStream(file.toFile())) {
            head = Arrays.copyOf(in.readNBytes(2), 2);
        }
        int first = head[0] & 0xff;
        if (first == 0xef || first >= 0xfe || first == 0 || head[1] == 0) {
            byte[] bytes = TextFiles.read(file).getBytes(StandardCharsets.UTF_8);
            return new BufferedReader(new StringReader(new String(bytes, StandardCharsets.ISO_8859_1)));
        }
        return new BufferedReader(
                new InputStreamReader(new FileInputStream(file.toFile()), StandardCharsets.ISO_8859_1));
    }

    /** The lines of a template or an instruction file; at least one. */
    static List<PestLine> lines(Path file) {
        List<PestLine> lines = new ArrayList<>();
        try (BufferedReader in = reader(file)) {
            Memory.require(file, 8.0 * Files.size(file));
            for (String text = in.readLine(); text != null; text = in.readLine()) {
                lines.add(new PestLine(file, lines.size() + 1, text));
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        return lines.isEmpty() ? List.of(new PestLine(file, 1, "")) : lines;
    }

    /** The text that these bytes stand for. */
    static String decoded(String bytes) {
        return TextFiles.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /**
     * The delimiter that a first line such as {@code ptf ~} gives.
     *
     * @param forbidden what cannot be one, beside letters and digits
     */
    static char delimiter(PestLine first, String keyword, String forbidden) {
        // JUPITER's files have a j for the p.
        Matcher header = Pattern.compile("(?i)\\s*+[pj]" + keyword.substring(1) + "\\s++(\\S)\\s*+")
                .matcher(first.text());
        char delimiter = header.matches() ? header.group(1).charAt(0) : 'a';
        if (Character.isLetterOrDigit(delimiter) || forbidden.indexOf(delimiter) >= 0) {
            throw first.invalid("the first line must be '" + keyword + "', a space and one character such as ~, but is "
                    + Names.quoted(decoded(first.text())));
        }
        return delimiter;
    }
}
