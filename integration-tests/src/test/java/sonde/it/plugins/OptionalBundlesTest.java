package sonde.it.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.it.Finished;
import sonde.it.Folders;
import sonde.it.Sonde;

/** Deleting a feature's bundles takes away its options, and nothing else. */
class OptionalBundlesTest {
    private static final Path WINDS = Folders.checkout("examples/winds/study.toml");
    private static final Path PEST = Folders.checkout("integration-tests/release/1.1.0/inputs/pest/study.toml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "sonde.records, snapshots",
        "sonde.rounds, measured",
        "sonde.thresholds sonde.decision sonde.parameter-sensors, above",
        "sonde.control sonde.pest sonde.pest-model, pst"
    })
    void onlyItsOptionsGo(String names, String option) throws IOException {
        String[] bundles = names.split(" ", -1);
        Sonde whole = Sonde.in(folder);
        Sonde reduced = whole.without(bundles);

        Finished help = reduced.run("design", "--help-all").succeeded();
        Set<String> lost = options(whole.run("design", "--help-all").succeeded());
        lost.removeAll(options(help));

        assertThat(help.err()).isEmpty();
        assertThat(lost).contains(option).isSubsetOf(declaredBy(bundles));

        boolean hasRecords = !option.equals("snapshots");
        reduced.run("design", "--" + option + "=x").failed(2, option);
        if (List.of("snapshots", "pst").contains(option)) {
            reduced.run("design", hasRecords ? PEST : WINDS).failed(2, option);
        }
        Object[] other = {"design", hasRecords ? WINDS : PEST, "--sensors=2", "--folds=3"};
        assertThat(reduced.run(other).succeeded().out())
                .isNotBlank()
                .isEqualTo(whole.run(other).succeeded().out());
    }

    private static Set<String> options(Finished help) {
        return found("(?m)^ +--([a-z-]+)", help.out());
    }

    /** As their Metatype has them. */
    private static Set<String> declaredBy(String... bundles) throws IOException {
        StringBuilder declarations = new StringBuilder();
        for (String bundle : bundles) {
            try (ZipFile jar = new ZipFile(
                    Folders.installation().resolve("bundles/" + bundle + ".jar").toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().startsWith("OSGI-INF/metatype/")) {
                        declarations.append(new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
                    }
                }
            }
        }
        return found("<AD id=\"([^\"]+)", declarations.toString()).stream()
                .map(id -> id.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
