package sonde.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.text.time.Moment;

/**
 * The times of a variable whose sites each have their own.
 *
 * @param distinct rising, with a label for each
 */
record CellTimes(Coordinate.Values values, double[] distinct, List<String> labels) {
    /** Nothing if all sites share one coordinate of times, or if the runs do not share theirs. */
    static Optional<CellTimes> of(TableRequest request, Axes axes, Monitor monitor) throws IOException {
        Coordinate times = axes.cellTimes().filter(found -> axes.time() >= 0).orElse(null);
        if (times == null) {
            return Optional.empty();
        }
        Coordinate.Values values = times.steady(request.file(), axes.rows()).orElse(null);
        if (values == null) {
            String start = "Each run of " + axes.subject() + " has times of its own";
            if (request.rowKind() == TableRequest.RowKind.TIME || axes.isRagged()) {
                throw new InputException(start + ". Interpolate them to the same times.");
            }
            monitor.warn(start
                    + ", so its readings are compared by their positions. To compare times, interpolate them first.");
            return Optional.empty();
        }
        // Adding 0 makes one of -0 and 0.
        double[] distinct = Arrays.stream(values.all())
                .filter(Double::isFinite)
                .map(time -> time + 0)
                .sorted()
                .distinct()
                .toArray();
        Labels labels = Labels.of(
                distinct,
                times.variable().attributes(),
                request.rowKind() == TableRequest.RowKind.TIME ? Moment::column : Labels::ownNames);
        return Optional.of(new CellTimes(values, distinct, labels.texts()));
    }

    /** The position of a cell's time among the distinct ones; negative if it has none. */
    int at(IntUnaryOperator index) {
        return Arrays.binarySearch(distinct, values.at(index) + 0);
    }
}
