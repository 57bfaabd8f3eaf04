package sonde.workflow.targets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.engine.problem.Targets;
import sonde.linalg.Rows;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.PatternTable;
import sonde.study.table.Transform;
import sonde.text.table.TextTable;

/** What a study says of each of a set of possible targets: of the parameters, or of the observations. */
public final class TargetFacts {
    private final NameIndex names;
    private final double[] weights;
    private final double[] x;
    private final double[] y;
    private final Transform[] transforms;
    private final String[] units;

    /** The columns whose transform the user has given. */
    private final BitSet stated = new BitSet();

    TargetFacts(NameIndex names) {
        this.names = names;
        weights = new double[names.size()];
        x = new double[names.size()];
        y = new double[names.size()];
        transforms = new Transform[names.size()];
        units = new String[names.size()];
        Arrays.fill(units, "");
        Arrays.fill(weights, 1);
        Arrays.fill(x, Double.NaN);
        Arrays.fill(y, Double.NaN);
        Arrays.fill(transforms, Transform.NONE);
    }

    public void describe(String name, double weight, @Nullable Point place) {
        int column = names.find(name);
        if (column >= 0) {
            weights[column] = weight;
            x[column] = place == null ? Double.NaN : place.x();
            y[column] = place == null ? Double.NaN : place.y();
        }
    }

    TargetFacts copy() {
        TargetFacts copy = new TargetFacts(names);
        System.arraycopy(weights, 0, copy.weights, 0, weights.length);
        System.arraycopy(x, 0, copy.x, 0, x.length);
        System.arraycopy(y, 0, copy.y, 0, y.length);
        System.arraycopy(transforms, 0, copy.transforms, 0, transforms.length);
        System.arraycopy(units, 0, copy.units, 0, units.length);
        copy.stated.or(stated);
        return copy;
    }

    int find(String name) {
        return names.find(name);
    }

    public void placeIfUnplaced(int column, Point place) {
        if (Double.isNaN(x[column])) {
            x[column] = place.x();
            y[column] = place.y();
        }
    }

    boolean isRawByDefault(int column) {
        return transforms[column] == Transform.NONE && !stated.get(column);
    }

    /** Takes the places and the units that a file gives to its columns. */
    void describe(ColumnSites sites) {
        Arrays.setAll(units, sites::unit);
        for (int column = 0; column < sites.columns().size(); column++) {
            Point place = sites.columns().get(column).place();
            if (place != null) {
                x[column] = place.x();
                y[column] = place.y();
            }
        }
    }

    public void setTransform(int column, Transform transform) {
        transforms[column] = transform;
    }

    /** Takes what a row of the parameter information says of these columns. */
    public void apply(PatternTable table, TextTable.Row row, int[] columns) {
        OptionalDouble weight = table.notNegative(row, "weight");
        Transform transform = table.choice(row, "transform", Transform.values()).orElse(null);
        Point place = table.place(row).orElse(null);
        String unit = row.text("unit").equals("NA") ? "" : row.text("unit");
        for (int column : columns) {
            units[column] = unit.isEmpty() ? units[column] : unit;
            weights[column] = weight.orElse(weights[column]);
            transforms[column] = transform == null ? transforms[column] : transform;
            stated.set(column, transform != null || stated.get(column));
            x[column] = place == null ? x[column] : place.x();
            y[column] = place == null ? y[column] : place.y();
        }
    }

    public List<Transform> transforms() {
        return Arrays.asList(transforms);
    }

    /** Forgets the transforms, where the values have been through them already. */
    void clearTransforms() {
        Arrays.fill(transforms, Transform.NONE);
    }

    public Targets pick(int[] columns) {
        return new Targets(
                Lists.pick(names.names(), columns),
                Rows.pick(weights, columns),
                Rows.pick(x, columns),
                Rows.pick(y, columns),
                Lists.of(columns.length, i -> unit(columns[i])));
    }

    /** A target counts in its transformed units. */
    private String unit(int column) {
        return transforms[column] == Transform.NONE
                ? units[column]
                : (transforms[column].word() + " " + units[column]).strip();
    }

    /** The columns, as a prior or a surrogate is told of them. */
    public List<Parameter> asParameters(int[] columns) {
        return Lists.of(columns.length, i -> {
            int column = columns[i];
            Point place = Double.isNaN(x[column]) ? null : new Point(x[column], y[column]);
            return new Parameter(names.get(column), weights[column], place);
        });
    }
}
