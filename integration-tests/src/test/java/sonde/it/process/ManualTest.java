package sonde.it.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Folders;
import sonde.it.Sonde;

class ManualTest {
    @TempDir
    Path folder;

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theReferenceListsEveryOptionOnceAndNoOther() throws IOException {
        Sonde sonde = Sonde.in(folder);
        Set<String> declared = new TreeSet<>(Set.of("version"));
        for (String command : found(
                "(?m)^  ([a-z]+) (?!.*(?:examples/|--))",
                sonde.run("--help").succeeded().out())) {
            declared.addAll(found(
                    "(?m)^  --([a-z-]+)",
                    sonde.run(command, "--help-all").succeeded().out()));
        }
        String firstCells = String.join(
                " ", found("(?m)^\\| (`--.*?) \\| ", Files.readString(Folders.checkout("docs/reference.md"))));

        assertThat(found("`--([a-z-]+)", firstCells)).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Folders.checkout("README.md")));
        try (Stream<Path> docs = Files.list(Folders.checkout("docs"));
                Stream<Path> examples = Files.walk(Folders.checkout("examples"), 2)) {
            Stream.concat(docs, examples)
                    .filter(file -> file.toString().endsWith(".md"))
                    .forEach(pages::add);
        }
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String link : found("\\]\\((?!https?:)([^)\\s]+)\\)", Files.readString(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                    broken.add(page.getFileName() + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", Files.readString(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
