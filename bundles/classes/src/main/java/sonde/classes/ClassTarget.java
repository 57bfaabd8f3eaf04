package sonde.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Problem;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.table.Lists;
import sonde.study.table.Views;

/**
 * Targets called {@code NAME=WORD}, of which one is 1 in each run and the others 0.
 *
 * @param columns their places among all targets
 * @param counts of the runs of each class
 */
record ClassTarget(String name, List<String> words, int[] columns, double[] counts) {
    /** More than these are the cells of a field, whose names happen to hold an equals sign. */
    private static final int MOST = 100;

    static List<ClassTarget> of(Problem problem) {
        Ensemble ensemble = problem.ensemble();
        List<String> names = problem.targets().names();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int j = 0; j < names.size() && groups.size() <= MOST; j++) {
            String name = names.get(j);
            if (name.indexOf('=') > 0) {
                groups.computeIfAbsent(name.substring(0, name.indexOf('=')), key -> new ArrayList<>())
                        .add(j);
            }
        }
        if (ensemble == null || groups.size() > MOST) {
            return List.of();
        }
        List<ClassTarget> found = new ArrayList<>();
        groups.values().removeIf(members -> members.size() < 2 || members.size() > MOST);
        groups.forEach((name, members) -> {
            int[] columns = members.stream().mapToInt(j -> j).toArray();
            double[][] values = Views.columns(ensemble.targets(), columns).toArray();
            if (Arrays.stream(values).allMatch(ClassTarget::isOneClass)) {
                List<String> words =
                        Lists.of(columns.length, c -> names.get(columns[c]).substring(name.length() + 1));
                found.add(new ClassTarget(name, words, columns, Rows.columnSums(values, columns.length)));
            }
        });
        return found;
    }

    private static boolean isOneClass(double[] row) {
        return Arrays.stream(row).allMatch(value -> value == 0 || value == 1)
                && Arrays.stream(row).sum() == 1;
    }

    /** The problem that it is of, with no other target. */
    Problem alone(Problem whole) {
        Ensemble runs = Objects.requireNonNull(whole.ensemble());
        double[] nowhere = Rows.filled(columns.length, Double.NaN);
        return new Problem(
                new Targets(
                        Lists.pick(whole.targets().names(), columns), Rows.filled(columns.length, 1), nowhere, nowhere),
                whole.sensors(),
                whole.noise(),
                new Ensemble(
                        Views.columns(runs.targets(), columns), runs.readings(), runs.parameters(), runs.runs(), null),
                null,
                null);
    }
}
