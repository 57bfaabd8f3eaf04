package sonde.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells by content which libraries a jar holds, so that no way of embedding one needs to be declared. */
final class JarContents {
    /** A file by its last name, since embedding may move it. */
    private record Content(String name, long checksum) {
        static Content of(ZipEntry entry) {
            return new Content(entry.getName().substring(entry.getName().lastIndexOf('/') + 1), entry.getCrc());
        }
    }

    /** Most libraries are candidates for every jar. */
    private final Map<Library, Set<Content>> known = new HashMap<>();

    /** Those of the candidates that the jar is, holds whole, or holds files of. Foreign code of none is an error. */
    List<Library> librariesIn(Path jar, List<Library> candidates) throws IOException {
        for (Library library : candidates) {
            if (Files.mismatch(jar, library.file("jar")) < 0) {
                return List.of(library);
            }
        }
        List<ZipEntry> entries = entries(jar);
        List<ZipEntry> unclaimed = new ArrayList<>(entries);
        List<Library> found = new ArrayList<>();
        for (Library library : candidates) {
            Set<Content> contents = known.computeIfAbsent(library, first -> new HashSet<>());
            if (contents.isEmpty()) {
                entries(library.file("jar")).forEach(entry -> contents.add(Content.of(entry)));
            }
            CRC32 whole = new CRC32();
            whole.update(Files.readAllBytes(library.file("jar")));
            List<ZipEntry> claimed = entries.stream()
                    .filter(entry -> entry.getCrc() == whole.getValue() || contents.contains(Content.of(entry)))
                    .toList();
            if (!claimed.isEmpty()) {
                found.add(library);
                unclaimed.removeAll(new HashSet<>(claimed));
            }
        }
        for (ZipEntry entry : unclaimed) {
            if (entry.getName().matches("(?!sonde/).*\\.(class|jar)")) {
                throw new IOException(jar.getFileName() + " holds " + entry.getName()
                        + ", which comes from none of its dependencies, so its license is unknown.");
            }
        }
        return found;
    }

    /** Without what unrelated jars have in common. */
    private static List<ZipEntry> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getSize() > 0 && !LicenseTexts.isLegal(entry.getName()))
                    .filter(entry -> !entry.getName().matches("META-INF/MANIFEST.MF|.*/packageinfo"))
                    .map(ZipEntry.class::cast)
                    .toList();
        }
    }
}
