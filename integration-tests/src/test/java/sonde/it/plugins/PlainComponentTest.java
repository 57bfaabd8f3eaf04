package sonde.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Sonde;
import sonde.it.design.Tree;

/** A plain {@code @Component} offers only the interface that its class names, and not {@code Criterion} above it. */
class PlainComponentTest {
    @TempDir
    Path folder;

    @Test
    void aRealizationCriterionIsListedAndUsed() throws Exception {
        Path sources = Files.createDirectory(folder.resolve("sources"));
        Files.writeString(sources.resolve("Dry.java"), """
                package org.example.dry;

                import java.util.Arrays;
                import sonde.api.Settings;
                import sonde.api.design.*;

                @org.osgi.service.component.annotations.Component
                @sonde.api.SondePlugin(name = "dry", description = "Fewest runs in which every sensor reads 0")
                public class Dry implements RealizationCriterion {
                    public String measure(Settings settings) {
                        return "share dry";
                    }

                    public Losses losses(RealizationSet runs, Settings settings) {
                        double[][] rows = runs.readingValues().toArray();
                        return sensors -> Arrays.stream(rows)
                                .mapToDouble(row -> Arrays.stream(runs.readings(sensors)).allMatch(j -> row[j] == 0) ? 1 : 0)
                                .toArray();
                    }
                }
                """);
        PlugInJar.build(sources, folder.resolve("plugins/dry.jar"));
        Files.write(
                folder.resolve("runs.csv"),
                Stream.concat(
                                Stream.of("run,half,most"),
                                IntStream.range(0, 80).mapToObj(i -> "r" + i + "," + i % 2 + "," + i % 4))
                        .toList());
        Sonde sonde = Sonde.in(folder);

        assertThat(sonde.run("list", "criterion", "--plugins=plugins")
                        .succeeded()
                        .out())
                .containsPattern("dry +Fewest runs");
        sonde.run("design", "--observations=runs.csv", "--plugins=plugins", "--criterion=dry", "--sensors=1")
                .succeeded();

        Tree result = Tree.read(folder.resolve("sonde-out/result.json"));
        assertThat(result.get("sensors").each("name").texts()).isEqualTo(List.of("most"));
        assertThat(result.get("answer").get("metric").value()).isEqualTo("share dry");
        assertThat(result.get("answer").number("with_design")).isCloseTo(0.25, within(1e-9));
    }
}
