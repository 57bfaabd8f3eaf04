package sonde.tsunami.grid;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.tsunami.grid.Axis.Weights;

/** Elevation above sea level in m, bilinear between the values of a grid file. */
public final class Bathymetry {
    /** Nothing on Earth is this high or deep, so such a value marks a hole that the header does not declare. */
    private static final double UNEARTHLY = 12_000;

    private final Path file;
    private final Mesh mesh;
    private final double[] elevations;

    private Bathymetry(Path file, Grid grid) {
        this.file = file;
        this.mesh = grid.mesh();
        this.elevations = grid.values();
    }

    public static Bathymetry read(Path file) {
        Grid grid = Grid.read(file);
        Point first = grid.mesh().centre(0);
        Point last = grid.mesh().centre(grid.mesh().size() - 1);
        if (first.x() < -361 || last.x() > 721 || first.y() < -91 || last.y() > 91) {
            throw new InputException(file + " spans " + grid.mesh().extent() + ", which are not degrees of longitude"
                    + " and latitude. Reproject it, as with gdalwarp -t_srs EPSG:4326.");
        }
        return new Bathymetry(file, grid);
    }

    public Path file() {
        return file;
    }

    /** The cells of the file. */
    public Mesh mesh() {
        return mesh;
    }

    /** The elevation at a place. */
    public double at(Point place) {
        Point local = mesh.local(place);
        return sum(mesh.latitudes().interpolation(local.y()), mesh.longitudes().interpolation(local.x()));
    }

    /** The exact mean over each cell of a domain within the file, so that no value of a finer file is passed over. */
    public double[] means(Mesh domain) {
        Axis east = domain.longitudes();
        double turn = Earth.longitudeNear(east.middle(), mesh.longitudes().middle()) - east.middle();
        Weights[] columns = means(mesh.longitudes(), i -> east.edge(i) + turn, domain.columns());
        Weights[] rows = means(mesh.latitudes(), domain.latitudes()::edge, domain.rows());
        double[] means = new double[domain.size()];
        for (int cell = 0; cell < means.length; cell++) {
            means[cell] = sum(rows[cell / columns.length], columns[cell % columns.length]);
        }
        return means;
    }

    private static Weights[] means(Axis source, IntToDoubleFunction edge, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> source.mean(edge.applyAsDouble(i), edge.applyAsDouble(i + 1)))
                .toArray(Weights[]::new);
    }

    private double sum(Weights rows, Weights columns) {
        double sum = 0;
        for (int j = 0; j < rows.values().length; j++) {
            for (int i = 0; i < columns.values().length; i++) {
                sum += rows.values()[j] * columns.values()[i] * value(rows.first() + j, columns.first() + i);
            }
        }
        return sum;
    }

    private double value(int row, int column) {
        int cell = mesh.cell(row, column);
        double value = elevations[cell];
        if (!(Math.abs(value) < UNEARTHLY)) {
            throw new InputException(file + " has a hole at " + Earth.text(mesh.centre(cell)) + " (row "
                    + (mesh.rows() - row) + ", column " + (column + 1) + ")"
                    + (Double.isNaN(value) ? "" : ": " + value + " is no elevation in metres")
                    + ". Fill it, or leave it out with 'model.longitudes' and 'model.latitudes'.");
        }
        return value;
    }
}
