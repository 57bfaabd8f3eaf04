package sonde.it.design;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.it.Sonde;
import sonde.text.CsvWriter;
import sonde.text.Npy;

/** Ensembles as they come from spreadsheets and scripts. */
class UsersFilesTest {
    private static final Object[] FILES = {"--parameters", "p.csv", "--observations", "o.csv"};

    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @Test
    void aEuropeanSpreadsheetGivesTheCleanFilesDesign() throws IOException {
        for (String name : List.of("parameters", "observations", "candidates", "parameter-info")) {
            String text = Files.readString(Study.SMALL.resolve(name + ".csv"));
            String saved = text.replace(',', ';').replace('.', ',').replace("\n", ";;\r\n");
            Files.writeString(folder.resolve(name + ".csv"), "Brunnenfeld Süd;;\r\n;;\r\n" + saved, UTF_16);
        }
        Tree clean = Study.ofFiles(folder, Study.SMALL).result("design", "--sensors", 4);
        Tree saved = Study.ofFiles(folder, folder).result("design", "--sensors", 4);
        assertThat(saved.get("sensors")).isEqualTo(clean.get("sensors"));
    }

    @Test
    void arraysGiveTheDesignOfTheirText() throws IOException {
        double[][] parameters = normal(30, 3);
        double[][] observations = observe(parameters, 6);
        Study text = write(parameters, j -> "p" + j, observations, j -> "o" + j);
        Tree expected = text.result("design", "--noise", 0.1, "--sensors", 2, "--plain");
        Files.write(folder.resolve("p.npy"), npy(parameters));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("runs.npz")))) {
            zip.putNextEntry(new ZipEntry("k.npy"));
            zip.write(npy(parameters));
            zip.putNextEntry(new ZipEntry("heads.npy"));
            zip.write(npy(observations));
        }
        Study arrays = text.with("--parameters", "p.npy").with("--observations", "runs.npz#heads");
        assertThat(arrays.result("design", "--noise", 0.1, "--sensors", 2, "--plain")
                        .get("sensors"))
                .isEqualTo(expected.get("sensors"));
        Files.write(folder.resolve("p.npy"), Npy.header(900_000_000, 3));
        arrays.run("design", "--noise", 0.1, "--sensors", 2).failed(2, "p.npy claims 900,000,000 x 3 values");
    }

    @Test
    void namesLikeFormulasStayText() throws IOException {
        List<String> names = List.of("=1+1", "+A1", "@SUM(A1)");
        double[][] parameters = normal(30, 3);
        Study study = write(parameters, j -> names.get(j) + "k", observe(parameters, 3), names::get);
        // As a user has them, with no apostrophes.
        for (Path file : List.of(folder.resolve("p.csv"), folder.resolve("o.csv"))) {
            Files.writeString(file, Files.readString(file).replace("'", ""));
        }
        Tree result = study.result("design", "--noise", 0.1, "--sensors", 3, "--plain");
        assertThat(result.get("sensors").each("name").texts()).containsExactlyInAnyOrderElementsOf(names);
        for (String file : List.of("design.csv", "posterior.csv")) {
            assertThat(Files.readAllLines(study.out(file)).subList(1, 4)).allMatch(line -> line.matches("'[=+@].*"));
        }
        Path design = Files.copy(study.out("design.csv"), folder.resolve("chosen.csv"));
        assertThat(study.result("evaluate", "--noise", 0.1, "--design", design, "--plain")
                        .number("posterior_trace"))
                .isCloseTo(result.number("posterior_trace"), within(1e-12));
    }

    @Test
    void unitsAndOffsetsDoNotChangeTheDesign() throws IOException {
        double[][] parameters = normal(60, 5);
        double[][] observations = observe(parameters, 19);
        Tree expected = write(parameters, j -> "p" + j, observations, j -> "o" + j)
                .result("design", "--noise", 0.3, "--sensors", 4);
        StringBuilder candidates = new StringBuilder("observation,noise\n");
        for (int j = 0; j < 19; j++) {
            double scale = Math.pow(10, j - 6);
            candidates.append("o" + j + "," + 0.3 * scale + "\n");
            for (double[] row : observations) {
                row[j] = (row[j] + 1e6 * (j % 2)) * scale;
            }
        }
        Files.writeString(folder.resolve("c.csv"), candidates);
        Tree scaled = write(parameters, j -> "p" + j, observations, j -> "o" + j)
                .result("design", "--candidates", "c.csv", "--sensors", 4);
        assertThat(scaled.get("sensors").each("name"))
                .isEqualTo(expected.get("sensors").each("name"));
        assertThat(scaled.number("posterior_trace")).isCloseTo(expected.number("posterior_trace"), within(1e-7));
    }

    @Test
    void twentyRunsOf120000ObservationsFitIn512Megabytes() throws IOException {
        double[][] parameters = normal(20, 10);
        Study study = write(parameters, j -> "k" + j, observe(parameters, 120_000), j -> "well_" + j);
        Sonde.in(folder)
                .with("SONDE_JAVA_OPTS", "-Xmx512m")
                .run("design", "--parameters", "p.csv", "--observations", "o.csv", "--noise", 0.5, "--sensors", 5)
                .succeeded();
        Tree result = Tree.read(study.out("result.json"));
        assertThat(result.get("sensors").items()).hasSize(5);
        assertThat(result.number("posterior_trace")).isBetween(0.0, result.number("prior_trace"));
    }

    @Test
    void aTableTooLargeForTheHeapIsRefusedWithWhatItNeeds() throws IOException {
        Files.writeString(folder.resolve("o.csv"), ("1,".repeat(999) + "1\n").repeat(20_000));
        Sonde.in(folder)
                .with("SONDE_JAVA_OPTS", "-Xmx96m")
                .run("design", "--observations", "o.csv", "--primary", "o0", "--noise", 1, "--sensors", 1)
                .failed(2, "o.csv needs a heap of about 260 MB", "-Xmx");
    }

    private double[][] normal(int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToDouble(j -> random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Random mixtures of the parameters. */
    private double[][] observe(double[][] parameters, int count) {
        double[][] weights = normal(count, parameters[0].length);
        double[][] observations = new double[parameters.length][count];
        for (int i = 0; i < parameters.length; i++) {
            for (int j = 0; j < count; j++) {
                for (int k = 0; k < weights[j].length; k++) {
                    observations[i][j] += weights[j][k] * parameters[i][k];
                }
            }
        }
        return observations;
    }

    private Study write(
            double[][] parameters,
            IntFunction<String> parameter,
            double[][] observations,
            IntFunction<String> observation)
            throws IOException {
        write("p.csv", parameters, parameter);
        write("o.csv", observations, observation);
        return new Study(folder, List.of(FILES));
    }

    private void write(String file, double[][] values, IntFunction<String> name) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
            CsvWriter csv = new CsvWriter(out);
            IntStream.range(0, values[0].length).mapToObj(name).forEach(csv::text);
            for (double[] row : values) {
                Arrays.stream(row).forEach(csv.endRow()::number);
            }
        }
    }

    private static byte[] npy(double[][] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Npy.HEADER_BYTES + 8 * values.length * values[0].length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Npy.header(values.length, values[0].length));
        Arrays.stream(values).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
        return bytes.array();
    }
}
