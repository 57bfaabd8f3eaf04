package sonde.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.api.model.Point;
import sonde.text.Names;

/** Where the cells of a variable are. */
record CellPlaces(Coordinate.Values x, Coordinate.Values y, boolean geographic) {

    private static final double FULL_TURN = 360;

    /** Where a file has both, x and y count only if they are lengths: on a curved grid they merely number the cells. */
    static Optional<CellPlaces> of(Path file, Axes axes, Monitor monitor) throws IOException {
        Optional<Coordinate> x = find(axes, Meaning.X);
        Optional<Coordinate> y = find(axes, Meaning.Y);
        Optional<Coordinate> lon = find(axes, Meaning.LONGITUDE);
        Optional<Coordinate> lat = find(axes, Meaning.LATITUDE);
        boolean planar = x.isPresent() && y.isPresent();
        boolean geographic = lon.isPresent()
                && lat.isPresent()
                && !(planar && Meaning.isLength(x.get().variable()));
        if (!planar && !geographic) {
            Stream.of(x, y, lon, lat)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(lone -> monitor.note(Names.quoted(lone.variable().name())
                            + " has no second coordinate, so " + axes.subject() + " gives no places."));
            return Optional.empty();
        }
        List<Coordinate.Values> pair = new ArrayList<>();
        for (Coordinate coordinate : geographic ? List.of(lon.get(), lat.get()) : List.of(x.get(), y.get())) {
            Optional<Coordinate.Values> values = coordinate.steady(file, others(axes));
            if (values.isEmpty()) {
                monitor.note(Names.quoted(coordinate.variable().name()) + " changes with the time or the run, so "
                        + axes.subject() + " gives no places.");
                return Optional.empty();
            }
            pair.add(
                    geographic && Meaning.isInRadians(coordinate.variable())
                            ? values.get().map(CellPlaces::degrees)
                            : values.get());
        }
        return Optional.of(new CellPlaces(pair.get(0), pair.get(1), geographic));
    }

    /** To a tenth of a millimetre, which hides the rounding of the conversion. */
    private static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e9) / 1e9;
    }

    private static List<Integer> others(Axes axes) {
        List<Integer> sites = axes.sites();
        return axes.variable().axes(axis -> !sites.contains(axis));
    }

    /** Best is one that has no dimension but those of the sites. One that has others too must be more than a namesake. */
    private static Optional<Coordinate> find(Axes axes, Meaning meaning) {
        List<Coordinate> found = axes.coordinates()
                .meaning(meaning)
                .filter(Coordinate::isNumeric)
                .toList();
        return found.stream()
                .filter(coordinate -> others(axes).stream().noneMatch(coordinate::spans))
                .findFirst()
                .or(() -> found.stream()
                        .filter(coordinate -> axes.sites().stream().anyMatch(coordinate::spans)
                                && (meaning == Meaning.LONGITUDE
                                        || meaning == Meaning.LATITUDE
                                        || axes.variable().lists(coordinate.variable())))
                        .findFirst());
    }

    /** The place of the cell with these indexes, if it has one. */
    @Nullable
    Point at(IntUnaryOperator index) {
        double east = x.at(index);
        double north = y.at(index);
        if (!Double.isFinite(east) || !Double.isFinite(north)) {
            return null;
        }
        // Ocean grids start at a coast, and run on past 360 degrees.
        return new Point(geographic && Math.abs(east) > FULL_TURN ? east % FULL_TURN : east, north);
    }
}
