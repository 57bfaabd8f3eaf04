package sonde.study.table;

import java.util.List;
import java.util.Locale;
import sonde.api.Matrix;

/** The units in which a target's uncertainty counts. */
public enum Transform {
    NONE,
    LOG10,
    LN;

    public double apply(double value) {
        return switch (this) {
            case NONE -> value;
            case LOG10 -> Math.log10(value);
            case LN -> Math.log(value);
        };
    }

    /** As users write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The matrix, with each column transformed as it is read. */
    public static Matrix view(Matrix source, List<Transform> transforms) {
        if (!transforms.contains(LOG10) && !transforms.contains(LN)) {
            return source;
        }
        Transform[] byColumn = transforms.toArray(Transform[]::new);
        return Views.mapped(source, (row, column, value) -> byColumn[column].apply(value));
    }
}
