package sonde.it.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;

/** Damages a file in the ways that disks, editors and people do. One seed gives one result. */
final class Mutator {
    private static final List<String> TOKENS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "|",
            "\n",
            "\r",
            "\"",
            "'",
            "#",
            "*",
            "=",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "\\",
            ".",
            "-",
            "\0",
            "\u00ff\u00fe",
            "\u00c2\u00a0",
            "\u00e2\u0080\u008b",
            "nan",
            "NA",
            "base",
            "1e999",
            "0",
            "1,5",
            "99999999999999999999",
            "\"\"",
            ",,,,",
            "\n\n",
            "++",
            "\\u",
            "run");
    private static final int[] EXTREMES = {0, 1, -1, 65_536, 2_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    byte[] mutate(byte[] sound) {
        String text = new String(sound, ISO_8859_1);
        do {
            text = once(text);
        } while (random.nextInt(3) > 0);
        return text.getBytes(ISO_8859_1);
    }

    private String once(String text) {
        // Headers decide most, so half of the damage goes there.
        int from = random.nextInt(1 + (random.nextBoolean() ? Math.min(text.length(), 80) : text.length()));
        int to = Math.min(text.length(), from + 1 + random.nextInt(40));
        String token = TOKENS.get(random.nextInt(TOKENS.size()));
        return switch (random.nextInt(10)) {
            case 0 -> text.substring(0, from);
            case 1 -> text.substring(0, from) + text.substring(to);
            case 2 -> text.substring(0, to) + text.substring(from);
            case 3, 4 -> text.substring(0, from) + token + text.substring(from);
            case 5 -> text.substring(0, from) + token.repeat(random.nextInt(3000)) + text.substring(from);
            case 6 -> text.replace(text.substring(from, Math.min(to, from + 1)) + (from == to ? "?" : ""), token);
            case 7 -> overwrite(text, from, token);
            case 8 -> overwrite(text, from, String.valueOf((char) random.nextInt(256)));
            default -> overwrite(text, from & ~3, extreme());
        };
    }

    private String extreme() {
        ByteBuffer bytes = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
        return new String(
                bytes.putInt(EXTREMES[random.nextInt(EXTREMES.length)]).array(), ISO_8859_1);
    }

    private static String overwrite(String text, int from, String part) {
        return text.substring(0, from) + part + text.substring(Math.min(text.length(), from + part.length()));
    }
}
