package sonde.tsunami;

import java.util.Locale;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.tsunami.grid.Axis;
import sonde.tsunami.grid.Bathymetry;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.grid.Mesh;
import sonde.tsunami.keys.TsunamiKeys;
import sonde.tsunami.ocean.Basin;

/** Lays the study's cells over its bathymetry. */
final class Domain {
    /** Nearer the poles, cells narrow to nothing and the time step with them. */
    private static final int LAST_LATITUDE = 85;

    /** The basin, its strips, and the state of a few runs at once. */
    private static final int BYTES_A_CELL = 400;

    private static final int BYTES_A_CELL_AND_PATCH = 16;

    private Domain() {}

    static Basin basin(Settings settings, Bathymetry bathymetry, int patches) {
        TsunamiKeys keys = settings.as(TsunamiKeys.class);
        double step = Checks.positive(settings, "cell-arcsec", keys.cellArcsec()) / 3600;
        Mesh file = bathymetry.mesh();
        Mesh mesh = new Mesh(
                axis(settings, "longitudes", keys.longitudes(), file.longitudes(), step),
                axis(settings, "latitudes", keys.latitudes(), file.latitudes(), step));
        double middle = mesh.longitudes().middle();
        double turn = Earth.longitudeNear(middle, file.longitudes().middle()) - middle;
        requireCovered(settings, "longitudes", mesh.longitudes(), turn, file.longitudes(), bathymetry);
        requireCovered(settings, "latitudes", mesh.latitudes(), 0, file.latitudes(), bathymetry);
        if (Math.max(-mesh.latitudes().start(), mesh.latitudes().end()) > LAST_LATITUDE) {
            throw settings.invalid("latitudes", "must be set to lie within " + LAST_LATITUDE + " of the equator");
        }
        requireRoom(settings, mesh, patches);
        double minDepth = Checks.within(settings, "min-depth", keys.minDepth(), 0, 10_000);
        Basin basin = new Basin(mesh, bathymetry.means(mesh), minDepth);
        if (IntStream.range(0, mesh.size()).noneMatch(basin::isWater)) {
            throw new InputException(bathymetry.file() + " has no water deeper than " + Earth.text(minDepth) + " m in "
                    + mesh.extent() + ". Its values must be elevations in metres, negative at sea.");
        }
        return basin;
    }

    private static Axis axis(Settings settings, String key, double[] edges, Axis file, double step) {
        Axis axis = settings.has(key)
                ? Axis.between(Checks.pair(settings, key, edges)[0], edges[1], step)
                : Axis.between(file.centre(0), file.centre(file.count() - 1), step);
        if (axis.count() < 2) {
            throw settings.invalid(
                    "cell-arcsec",
                    "leaves fewer than two cells between the " + key + " " + Earth.text(axis.start()) + " and "
                            + Earth.text(axis.end()) + ". Make the cells smaller or the domain larger");
        }
        return axis;
    }

    private static void requireCovered(
            Settings settings, String key, Axis axis, double turn, Axis file, Bathymetry bathymetry) {
        if (!file.contains(axis.start() + turn) || !file.contains(axis.end() + turn)) {
            throw settings.invalid(
                    key,
                    "runs from " + Earth.text(axis.start()) + " to " + Earth.text(axis.end()) + ", but "
                            + bathymetry.file() + " covers only "
                            + bathymetry.mesh().extent()
                            + ". Change the domain, or give a larger grid");
        }
    }

    private static void requireRoom(Settings settings, Mesh mesh, int patches) {
        double cells = (double) mesh.columns() * mesh.rows();
        double needed = 1.5 * cells * (BYTES_A_CELL + (double) BYTES_A_CELL_AND_PATCH * patches);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap || cells > Integer.MAX_VALUE) {
            throw settings.invalid(
                    "cell-arcsec",
                    String.format(
                            Locale.ROOT,
                            "gives %,d x %,d cells, which with %,d patches need a heap of %,.0f MB, and Java has %,d MB."
                                    + " Use larger cells or a smaller domain, or grant more with SONDE_JAVA_OPTS=-Xmx...",
                            mesh.columns(),
                            mesh.rows(),
                            patches,
                            needed / (1 << 20),
                            heap >> 20));
        }
    }
}
