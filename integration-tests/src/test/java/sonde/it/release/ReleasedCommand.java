package sonde.it.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sonde.it.Folders;
import sonde.it.Release;
import sonde.it.Sonde;

/** A command that release 1.1.0 ran, and the name of the folder that has its results. */
record ReleasedCommand(String name, List<String> arguments) {
    static Stream<ReleasedCommand> listedIn(String file) throws IOException {
        return Files.readAllLines(Release.V1_1_0.file(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .map(words -> new ReleasedCommand(words.get(0), words.subList(1, words.size())));
    }

    /** Lays out the release's files, and today's examples. */
    static void prepare(Path folder) throws IOException {
        Release.V1_1_0.copyTo(folder);
        Folders.copy(Folders.checkout("examples"), folder.resolve("examples"));
    }

    void assertSameResultsIn(Path folder) throws IOException {
        Stream<String> places = Stream.of("--results", "now/" + name, "--out", "out/" + name);
        // That release counted the seasons as the stations' gain.
        Stream<String> seasons = arguments.stream().anyMatch(word -> word.contains("winds"))
                ? Stream.of("--seasons", "none")
                : Stream.of();
        Sonde.in(folder)
                .run(Stream.of(arguments.stream(), places, seasons)
                        .flatMap(words -> words)
                        .toArray())
                .succeeded();

        Figures.assertSame(folder.resolve("now/" + name), folder.resolve("results/" + name));
    }

    @Override
    public String toString() {
        return name;
    }
}
