package sonde.text;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import sonde.api.InputException;
import sonde.api.Monitor;

/** Opens text whatever saved it: UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a mark, plain or gzipped. */
public final class TextFiles {
    /** The most text that is held in one piece: a line, or a file that is read whole. */
    public static final int LONGEST =
            (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);

    private TextFiles() {}

    /** The whole file, with its line ends as they are. */
    public static String read(Path file) {
        try (InputStream in = Encodings.open(file)) {
            byte[] bytes = in.readNBytes(LONGEST);
            if (in.read() >= 0) {
                throw new InputException(
                        file + " holds over " + (LONGEST >> 20) + " MB of text. Check that it is the right file.");
            }
            return Encodings.decode(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Text from within a binary file, in UTF-8 or else Windows-1252. */
    public static String decode(byte[] bytes) {
        return Encodings.decode(bytes, 0, bytes.length);
    }

    /** The first few thousand characters, by which to tell a kind of file; none if it is not readable text. */
    public static String start(Path file) {
        try (InputStream in = Encodings.open(file)) {
            byte[] bytes = in.readNBytes(4096);
            return Encodings.decode(bytes, 0, bytes.length);
        } catch (IOException | InputException e) {
            return "";
        }
    }

    /** The file as a stream of lines. A failure to read is an {@link InputException} too. */
    public static BufferedReader reader(Path file) {
        Lines lines = new Lines(file);
        return new BufferedReader(new Reader() {
            private String pending = "";
            private int position;

            @Override
            public int read(char[] into, int offset, int length) {
                if (position == pending.length()) {
                    Line line = lines.next();
                    if (line == null) {
                        return -1;
                    }
                    pending = line.text() + "\n";
                    position = 0;
                }
                int count = Math.min(length, pending.length() - position);
                pending.getChars(position, position + count, into, offset);
                position += count;
                return count;
            }

            @Override
            public void close() {
                lines.close();
            }
        });
    }

    /** The error to show when a file of any kind cannot be read. */
    public static InputException unreadable(Path file, IOException cause) {
        Monitor.checkCancelled();
        String complaint;
        if (cause instanceof NoSuchFileException) {
            complaint = " does not exist. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            complaint = " may not be read. Check its permissions.";
        } else if (Files.isDirectory(file)) {
            OtherFormats.refuseFolder(file);
            complaint = " is a folder. Name a file in it.";
        } else if (cause instanceof EOFException) {
            complaint = " ends too soon: it is truncated. Copy or save it again.";
        } else if (cause instanceof ZipException) {
            complaint = " is a damaged or truncated archive (" + cause.getMessage() + "). Copy or save it again.";
        } else {
            complaint = " cannot be read: " + cause.getMessage() + ".";
        }
        return new InputException(file + complaint, cause);
    }

    /** An error at one line of a file. */
    public static InputException invalid(Path file, long line, String complaint) {
        return new InputException(file + ", line " + line + ": " + sentence(complaint));
    }

    public static String sentence(String text) {
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }
}
