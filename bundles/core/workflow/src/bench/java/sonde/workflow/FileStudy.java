package sonde.workflow;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.InputException;
import sonde.api.result.Dropped;
import sonde.api.validate.Metric;
import sonde.engine.problem.Problem;
import sonde.workflow.problem.Demands;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.source.ModelUse;

/** Twelve realizations of three parameters and four observations, which a test may spoil before it loads them. */
public abstract class FileStudy {
    public static final int ROWS = 12;

    @TempDir
    public Path folder;

    public Bench bench;
    public final List<List<String>> parameters = table("k1", "k2", "s");
    public final List<List<String>> observations = table("w1_t1", "w2_t1", "w1_t2", "flux");

    @BeforeEach
    void openBench() {
        bench = new Bench(folder);
    }

    /** Element 0 is the header; row {@code ri} holds {@code 1 + (i + 1) j / 16} in its column j, from 1. */
    private static List<List<String>> table(String... names) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(
                Stream.concat(Stream.of("realization"), Stream.of(names)).toList()));
        for (int i = 0; i < ROWS; i++) {
            List<String> line = new ArrayList<>(List.of("r" + i));
            for (int j = 1; j <= names.length; j++) {
                line.add(Double.toString(value(i, j)));
            }
            lines.add(line);
        }
        return lines;
    }

    public static double value(int row, int column) {
        return 1 + (row + 1) * column / 16.0;
    }

    /** Sets a column's cells in the rows from {@code from} up to {@code to}. */
    public static void set(List<List<String>> table, String column, int from, int to, String text) {
        int position = table.get(0).indexOf(column);
        table.subList(from + 1, to + 1).forEach(line -> line.set(position, text));
    }

    public void write(String name, List<List<String>> table) {
        bench.write(name, table.stream().map(line -> String.join(",", line)).toArray(String[]::new));
    }

    /** With the two tables, a noise of 0.5 and the given items. An item without a value removes its key. */
    public LoadedProblem load(String... items) {
        write("p.csv", parameters);
        write("o.csv", observations);
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(Stream.of("parameters=p.csv", "observations=o.csv", "noise=0.5"), Stream.of(items))
                .forEach(item -> all.put(item.substring(0, item.indexOf('=')), item));
        String[] given =
                all.values().stream().filter(item -> !item.endsWith("=")).toArray(String[]::new);
        return bench.run(given)
                .load(new Demands(
                        ModelUse.AS_NEEDED, EnumSet.allOf(Metric.Need.class), true, true, sites -> {}, sensors -> {}));
    }

    public Problem problem(String... items) {
        return load(items).problem();
    }

    public void assertRefused(String message, String... items) {
        assertThatThrownBy(() -> load(items)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    public static List<String> names(List<Dropped> dropped) {
        return dropped.stream().map(Dropped::name).toList();
    }
}
