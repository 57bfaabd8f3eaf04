package sonde.engine.problem;

import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.linalg.PickedColumns;

/**
 * Realizations, a row each, with finite values only, except that test records have NaN in their gaps. The matrices may
 * be views of files.
 *
 * @param targets in their transformed units
 * @param readings free of noise
 * @param parameters the columns of {@link LinearModel#parameters}; read only where there is a linear model
 * @param gaps which of the values are filled in; null unless these records, or the test records beside them, have gaps
 * @param trend what has been taken off the values, and off those of the test records
 */
public record Ensemble(
        Matrix targets,
        Matrix readings,
        Matrix parameters,
        RunFacts runs,
        @Nullable Gaps gaps,
        @Nullable Trend trend,
        Twins twins) {
    public Ensemble(Matrix targets, Matrix readings, Matrix parameters, RunFacts runs, @Nullable Gaps gaps) {
        this(targets, readings, parameters, runs, gaps, null, Twins.NONE);
    }

    public Ensemble withTwins(Twins others) {
        return new Ensemble(targets, readings, parameters, runs, gaps, trend, others);
    }

    /** Of model runs. */
    public Ensemble(Matrix targets, Matrix readings, Matrix parameters) {
        this(targets, readings, parameters, RunFacts.plain(readings.rows()), null);
    }

    public int size() {
        return readings.rows();
    }

    Ensemble withReadings(int[] columns) {
        return new Ensemble(
                targets,
                new PickedColumns(readings, columns),
                parameters,
                runs,
                gaps == null ? null : gaps.withReadings(columns),
                trend == null ? null : trend.withReadings(columns),
                twins.withReadings(columns));
    }
}
