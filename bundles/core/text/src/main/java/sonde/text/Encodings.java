package sonde.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import sonde.api.InputException;
import sonde.machine.Memory;

/** Brings every text file to bytes in which ASCII stands for itself, so that numbers need no decoding. */
public final class Encodings {
    private static final int HEAD = 512;
    private static final int BUFFER = 1 << 16;

    private Encodings() {}

    static InputStream open(Path file) throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            InputStream in = new BufferedInputStream(raw);
            if (peek(in).startsWith("1f8b")) {
                in = new BufferedInputStream(new BoundedGzip(file, in));
            }
            return narrowed(file, in);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    private static InputStream narrowed(Path file, InputStream in) throws IOException {
        String head = peek(in);
        OtherFormats.refuse(file, HexFormat.of().parseHex(head));
        if (head.startsWith("fffe0000") || head.startsWith("0000feff")) {
            return new Utf8Stream(in, Charset.forName("UTF-32"));
        }
        if (head.startsWith("fffe") || head.startsWith("feff")) {
            return new Utf8Stream(in, StandardCharsets.UTF_16);
        }
        int even = zeros(head, 0);
        int odd = zeros(head, 1);
        if (even + odd == 0) {
            in.skipNBytes(head.startsWith("efbbbf") ? 3 : 0);
            return in;
        }
        // Without a mark, UTF-16 shows as a zero beside most letters.
        if (Math.min(even, odd) == 0 && 8 * (even + odd) > head.length()) {
            return new Utf8Stream(in, even == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        throw OtherFormats.notText(file, HexFormat.of().parseHex(head));
    }

    private static String peek(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return HexFormat.of().formatHex(head);
    }

    private static int zeros(String hex, int parity) {
        int count = 0;
        for (int i = 2 * parity; i < hex.length(); i += 4) {
            count += hex.startsWith("00", i) ? 1 : 0;
        }
        return count;
    }

    /** UTF-8 where the bytes are that, and else a code page, which is hardly ever valid UTF-8 by chance. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        boolean legacy = strict.decode(ByteBuffer.wrap(bytes, from, to - from), CharBuffer.allocate(to - from), true)
                .isError();
        return legacy ? new String(bytes, from, to - from, codePage()) : text;
    }

    /** No file says which code page it is in, so the user must. */
    private static Charset codePage() {
        String name = System.getProperty("sonde.encoding", "windows-1252");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "Java knows no encoding " + Names.quoted(name)
                            + ". Give sonde.encoding a name such as windows-1251 or GBK.",
                    e);
        }
    }

    private static final class BoundedGzip extends GZIPInputStream {
        private final Path file;
        private final long packed;
        private long inflated;

        BoundedGzip(Path file, InputStream in) throws IOException {
            super(in, BUFFER);
            this.file = file;
            packed = Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            inflated += count;
            Memory.requireModestInflation(file, packed, inflated);
            return count;
        }
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader source;
        private final CharBuffer characters = CharBuffer.allocate(BUFFER);
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Utf8Stream(InputStream in, Charset charset) {
            source = new InputStreamReader(in, charset);
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (length > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            while (!pending.hasRemaining()) {
                if (source.read(characters) < 0) {
                    return false;
                }
                int end = characters.position();
                // Half of a surrogate pair waits for the other half.
                int whole = end > 0 && Character.isHighSurrogate(characters.get(end - 1)) ? end - 1 : end;
                pending = StandardCharsets.UTF_8.encode(characters.slice(0, whole));
                characters.limit(end).position(whole).compact();
            }
            return true;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
