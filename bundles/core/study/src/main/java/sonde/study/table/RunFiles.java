package sonde.study.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.text.DesktopFiles;
import sonde.text.Glob;
import sonde.text.Names;
import sonde.text.OtherFormats;
import sonde.text.Phrases;
import sonde.text.TextFiles;

/**
 * The files of a folder or a glob, which hold one realization each.
 *
 * @param names what tells each file from the others, as {@code 7} does in {@code run_007/heads.csv}
 */
record RunFiles(List<Path> files, List<String> names) {
    private static final Pattern WORD = Pattern.compile("\\d+|\\p{L}+|.", Pattern.DOTALL);

    /** Sorts 9 before 10. */
    private static final Comparator<String> NATURAL =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** Whether the path stands for many files. */
    static boolean isMany(Path path) {
        return Files.isDirectory(path)
                || (!Files.exists(path) && !Glob.of(path.toString()).isLiteral());
    }

    static RunFiles of(Path path) {
        List<Path> files = Files.isDirectory(path) ? inFolder(path) : matching(path);
        List<String> names = names(files);
        int[] order = IntStream.range(0, files.size())
                .boxed()
                .sorted(Comparator.comparing(names::get, NATURAL))
                .mapToInt(i -> i)
                .toArray();
        return new RunFiles(Lists.pick(files, order), Lists.pick(names, order));
    }

    private static List<Path> inFolder(Path folder) {
        OtherFormats.refuseFolder(folder);
        List<Path> files = children(folder).filter(Files::isRegularFile).toList();
        List<String> endings = files.stream()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("^[^.]*$|^.*(?=\\.[^.]*$)", ""))
                .map(ending -> ending.matches("\\.\\d+") ? "" : Names.key(ending))
                .distinct()
                .toList();
        if (endings.size() != 1) {
            throw new InputException(folder + " is a folder with "
                    + (files.isEmpty() ? "no files of its own" : "files of several kinds: " + Phrases.some(endings))
                    + ". Name a file in it, or a file for each realization with a glob in quotes, such as '"
                    + folder.getFileName() + (files.isEmpty() ? "/*/heads.csv" : "/*" + endings.get(0)) + "'.");
        }
        return files;
    }

    private static List<Path> matching(Path pattern) {
        List<Path> found = List.of(requireNonNull(pattern.getRoot()));
        for (Path step : pattern) {
            Glob glob = Glob.of(step.toString());
            found = found.stream()
                    .filter(Files::isDirectory)
                    .flatMap(folder -> glob.isLiteral()
                            ? Stream.of(folder.resolve(step))
                            : children(folder).filter(child -> glob.matches(String.valueOf(child.getFileName()))))
                    .toList();
        }
        List<Path> files = found.stream().filter(Files::isRegularFile).toList();
        if (files.isEmpty()) {
            throw new InputException(pattern + " matches no file. Check the path.");
        }
        return files;
    }

    /** Less the hidden ones, and the locks that spreadsheets leave. */
    private static Stream<Path> children(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all
                    .filter(child -> !String.valueOf(child.getFileName()).matches("(\\.|~\\$).*"))
                    .filter(child -> !DesktopFiles.includes(child))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        }
    }

    /** The paths without the words that all start and end with. */
    private static List<String> names(List<Path> files) {
        if (files.size() == 1) {
            return List.of(String.valueOf(files.get(0).getFileName()));
        }
        List<List<String>> paths = files.stream()
                .map(file -> WORD.matcher(file.toString())
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .toList();
        int shortest = paths.stream().mapToInt(List::size).min().orElseThrow();
        int start = shared(paths, shortest - 1, List::get);
        int end = shared(paths, shortest - 1 - start, (words, i) -> words.get(words.size() - 1 - i));
        List<List<String>> own = paths.stream()
                .map(words -> words.subList(start, words.size() - end))
                .toList();
        // In run7/heads7.csv too, the first number is enough.
        List<String> numbers = own.stream()
                .map(words -> words.get(0).replaceFirst("^0+(?=\\d)", ""))
                .toList();
        boolean enough = Set.copyOf(numbers).size() == files.size()
                && own.stream()
                        .allMatch(words -> words.size() == 1 || words.get(0).matches("\\d+"));
        return enough
                ? numbers
                : own.stream().map(words -> String.join("", words)).toList();
    }

    private static int shared(List<List<String>> paths, int most, BiFunction<List<String>, Integer, String> word) {
        return IntStream.range(0, most)
                .filter(i -> paths.stream()
                                .map(words -> word.apply(words, i))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(most);
    }
}
