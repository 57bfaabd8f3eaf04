package sonde.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the folder {@code licenses} of a distribution: a table of its libraries, and a file of texts for each. */
public final class LibraryList {
    private static final String CLASSPATH = ".classpath";
    private static final String DATA_LICENSES = "META-INF/data-licenses/";
    private static final String LAUNCHER = "sonde.launcher";

    private LibraryList() {}

    /** The arguments are the checkout, the distribution and Maven's local repository. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]).normalize(), Path.of(args[1]), Path.of(args[2]));
    }

    static void write(Path checkout, Path home, Path repository) throws IOException {
        Map<String, List<Library>> dependencies = dependencies(checkout, repository);
        JarContents contents = new JarContents();
        SortedMap<Library, List<String>> shipped =
                new TreeMap<>(Comparator.comparing(Library::name).thenComparing(Library::toString));
        for (Path jar : filesUnder(home, ".jar")) {
            // A jar that no module made is one that the launcher gathered.
            List<Library> candidates =
                    dependencies.getOrDefault(stem(jar, ".jar"), dependencies.getOrDefault(LAUNCHER, List.of()));
            for (Library library : contents.librariesIn(jar, candidates)) {
                shipped.computeIfAbsent(library, first -> new ArrayList<>())
                        .add(home.relativize(jar).toString().replace(File.separatorChar, '/'));
            }
        }

        Path folder = Files.createDirectories(home.resolve("licenses"));
        LicenseTexts texts = new LicenseTexts(checkout.resolve("launcher/src/licenses"), checkout.resolve("LICENSE"));
        StringBuilder table = new StringBuilder("""
                # Libraries in Sonde

                Sonde ships these libraries and data, whole or in part. Each name leads to the library's license and notices.

                | Library | Version | License | In |
                |---|---|---|---|
                """);
        for (Map.Entry<Library, List<String>> entry : shipped.entrySet()) {
            Library library = entry.getKey();
            String file = library.name() + "-" + library.version() + ".txt";
            StringBuilder content = new StringBuilder(library + "\n");
            texts.of(library).forEach((source, text) -> content.append("\n==== " + source + " ====\n\n" + text));
            Files.writeString(folder.resolve(file), content);
            table.append("| [%s:%s](%s) | %s | %s | %s |\n"
                    .formatted(
                            library.group(),
                            library.name(),
                            file,
                            library.version(),
                            String.join("; ", library.licenses()),
                            String.join(", ", entry.getValue())));
        }
        for (Path jar : filesUnder(home, ".jar")) {
            table.append(creditData(jar, home, folder));
        }
        Files.writeString(folder.resolve("README.md"), table);
    }

    /** Data come from no Maven artifact, so a jar holds their license, under a line of name | version | license. */
    private static String creditData(Path jar, Path home, Path folder) throws IOException {
        StringBuilder rows = new StringBuilder();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(DATA_LICENSES + "[^/]+\\.txt")) {
                    Path text = folder.resolve(entry.getName().substring(DATA_LICENSES.length()));
                    Files.copy(zip.getInputStream(entry), text, StandardCopyOption.REPLACE_EXISTING);
                    String[] credit = Files.readAllLines(text).get(0).split(" \\| ", 2);
                    String where = home.relativize(jar).toString().replace(File.separatorChar, '/');
                    rows.append("| [%s](%s) | %s | %s |\n".formatted(credit[0], text.getFileName(), credit[1], where));
                }
            }
        }
        return rows.toString();
    }

    /** What each module was built with, from the class path that it left in its target folder. */
    private static Map<String, List<Library>> dependencies(Path checkout, Path repository) throws IOException {
        Map<String, List<Library>> byModule = new HashMap<>();
        for (String part : List.of("api", "bundles", "launcher")) {
            for (Path file : filesUnder(checkout.resolve(part), CLASSPATH)) {
                byModule.put(
                        stem(file, CLASSPATH),
                        Arrays.stream(Files.readString(file).split(File.pathSeparator))
                                .filter(path -> path.endsWith(".jar"))
                                .map(path -> Library.of(repository, Path.of(path)))
                                .toList());
            }
        }
        return byModule;
    }

    private static List<Path> filesUnder(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            // An IDE's own .classpath has nothing before the ending.
            return files.filter(file -> file.toString().endsWith(ending) && !file.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static String stem(Path file, String ending) {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - ending.length());
    }
}
