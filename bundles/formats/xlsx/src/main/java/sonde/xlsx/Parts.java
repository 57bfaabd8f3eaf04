package sonde.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.machine.Memory;
import sonde.text.Names;
import sonde.text.TextFiles;

/** The XML files within a workbook's archive. None may grow beyond its stated size, nor refer to anything outside. */
final class Parts implements AutoCloseable {
    /** Hears of each element that starts. It may read on, as far as that element's end. */
    @FunctionalInterface
    interface Visitor {
        void start(XMLStreamReader xml) throws XMLStreamException;
    }

    private static final int PIECE = 1 << 16;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Path file;
    private final ZipFile zip;

    Parts(Path file) {
        this.file = file;
        try {
            zip = new ZipFile(file.toFile());
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    Path file() {
        return file;
    }

    boolean has(String name) {
        return entry(name) != null;
    }

    private @Nullable ZipEntry entry(String name) {
        try {
            return zip.getEntry(name);
        } catch (IllegalArgumentException e) {
            throw damaged("a name in its archive is not text");
        }
    }

    /** The size of a part that must exist. */
    long size(String name) {
        ZipEntry entry = entry(name);
        if (entry == null) {
            throw damaged("it lacks " + Names.quoted(name));
        }
        Memory.requireModestInflation(
                file, Math.min(entry.getCompressedSize(), file.toFile().length()), entry.getSize());
        return entry.getSize();
    }

    /** Whether a part holds this ASCII word. This reads all of it, and so also checks its size and checksum. */
    boolean mentions(String name, String word) {
        long left = size(name);
        ZipEntry entry = requireNonNull(entry(name));
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            boolean found = false;
            String last = "";
            for (byte[] piece = in.readNBytes(PIECE); left >= 0 && piece.length > 0; piece = in.readNBytes(PIECE)) {
                left -= piece.length;
                Monitor.checkCancelled();
                last = last.substring(Math.max(0, last.length() - word.length()))
                        + new String(piece, StandardCharsets.ISO_8859_1);
                found |= last.contains(word);
            }
            if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged("the checksum of " + Names.quoted(name) + " is wrong");
            }
            return found;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    void walk(String name, Visitor visitor) {
        if (mentions(name, "<!DOCTYPE")) {
            throw damaged(Names.quoted(name) + " declares a document type");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From Java 24 on, each &amp; counts towards these. With no document type there is no entity that could grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        // Given bytes, the JDK's parser prints a fault in their encoding to the terminal.
        try (Reader in = characters(zip.getInputStream(requireNonNull(entry(name))))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.start(xml);
                }
            }
        } catch (XMLStreamException | NumberFormatException | MissingResourceException e) {
            throw damaged(Names.quoted(name) + " cannot be parsed");
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** A part is in UTF-8, or in UTF-16 with a mark. */
    private static Reader characters(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(1);
        int first = in.read();
        in.reset();
        in.skipNBytes(first == 0xef ? 3 : 0);
        return new InputStreamReader(in, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    /** An attribute of the present element, in whatever namespace; empty if it has none. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of a string's element, whose runs may each have a font, without the guide to its pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic ? "" : run);
            } else if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
                phonetic ^= xml.getLocalName().equals("rPh");
            }
        }
        return unescaped(text.toString());
    }

    /** Text in which {@code _x000A_} stands for the character of that code. A line break keeps no carriage return. */
    static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            char letter = (char) Integer.parseInt(escape.group(1), 16);
            return letter == '\r' ? "" : Matcher.quoteReplacement(String.valueOf(letter));
        });
    }

    /** Whether the present element has this attribute, and it is true. */
    static boolean isSet(XMLStreamReader xml, String name) {
        return isTrue(attribute(xml, name));
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    InputException damaged(String cause) {
        return new InputException(file + " is a damaged workbook: " + cause + ". Save it again, as .xlsx or CSV.");
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
