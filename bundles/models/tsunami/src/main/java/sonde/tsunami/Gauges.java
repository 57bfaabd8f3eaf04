package sonde.tsunami;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Point;
import sonde.text.Names;
import sonde.text.TextFiles;
import sonde.tsunami.fault.Patch;
import sonde.tsunami.grid.Axis;
import sonde.tsunami.grid.Bathymetry;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.grid.Mesh;
import sonde.tsunami.grid.PlaceTable;
import sonde.tsunami.keys.TsunamiKeys;
import sonde.tsunami.ocean.Basin;
import sonde.tsunami.ocean.Gauge;

/** Places a study's candidate gauges, from a file or on a lattice, and gives each its noise. */
final class Gauges {
    private static final PlaceTable.Columns COLUMNS = new PlaceTable.Columns(
            List.of("gauge", "name", "id", "sensor", "station"),
            List.of("lon_deg", "lon", "longitude", "x"),
            List.of("lat_deg", "lat", "latitude", "y"),
            List.of("noise"));

    /** The search for a lattice gives up where fewer than one of this many points is in the range of depths. */
    private static final int SPARSEST = 1000;

    private static final int MOST_POINTS = 4_000_000;

    private final Settings settings;
    private final Bathymetry bathymetry;
    private final Basin basin;
    private final Mesh mesh;
    private final List<Point> centroids;
    private final double nearDistance;
    private final double nearNoise;
    private final double farNoise;

    Gauges(Settings settings, Bathymetry bathymetry, Basin basin, List<Patch> patches) {
        TsunamiKeys keys = settings.as(TsunamiKeys.class);
        this.settings = settings;
        this.bathymetry = bathymetry;
        this.basin = basin;
        this.mesh = basin.mesh();
        this.centroids = patches.stream().map(Patch::centroid).toList();
        this.nearDistance = 1000 * Checks.within(settings, "near-km", keys.nearKm(), 0, 40_000);
        this.nearNoise = Checks.positive(settings, "near-noise", keys.nearNoise());
        this.farNoise = Checks.positive(settings, "far-noise", keys.farNoise());
    }

    List<Gauge> place() {
        return settings.path("gauges").map(this::fromFile).orElseGet(this::onLattice);
    }

    private List<Gauge> fromFile(Path file) {
        List<Gauge> gauges = new ArrayList<>();
        for (PlaceTable.Entry entry : PlaceTable.read(file, COLUMNS)) {
            Point place = mesh.local(entry.place());
            String objection = objection(place);
            if (!objection.isEmpty()) {
                throw TextFiles.invalid(
                        file,
                        entry.row().line(),
                        "gauge " + Names.quoted(entry.name()) + " at " + Earth.text(entry.place()) + " " + objection);
            }
            double noise = entry.row().optionalNumber("noise").orElseGet(() -> noiseAt(place));
            if (noise <= 0) {
                throw entry.row().invalid("noise", "the noise of " + Names.quoted(entry.name()) + " must be positive");
            }
            gauges.add(new Gauge(entry.name(), place, noise));
        }
        return gauges;
    }

    /** Why no gauge can stand at a place; empty if one can. */
    private String objection(Point place) {
        if (!mesh.contains(place)) {
            return "is outside the domain, " + mesh.extent()
                    + ". Remove it, or widen 'model.longitudes' and 'model.latitudes'";
        }
        double elevation = bathymetry.at(place);
        if (elevation >= 0) {
            return "is on land, " + Math.round(elevation) + " m above the sea. Move or remove it";
        }
        int cell = mesh.cellAt(place);
        return basin.isWater(cell)
                ? ""
                : "is in a cell that counts as land, with a mean elevation of " + Math.round(basin.elevation(cell))
                        + " m. Move it offshore, or lower 'model.cell-arcsec' or 'model.min-depth'";
    }

    private double noiseAt(Point place) {
        return centroids.stream().anyMatch(c -> Earth.distance(c, place) <= nearDistance) ? nearNoise : farNoise;
    }

    /** The widest square lattice with enough points in the range of depths, less those nearest the open edges. */
    private List<Gauge> onLattice() {
        TsunamiKeys keys = settings.as(TsunamiKeys.class);
        int count = (int) Checks.within(settings, "gauge-count", keys.gaugeCount(), 1, 100_000);
        double[] depths = Checks.pair(settings, "gauge-depths", keys.gaugeDepths());
        List<Point> found = List.of();
        for (double points = count; found.size() < count; ) {
            if (points > Math.min(MOST_POINTS, (double) SPARSEST * count)) {
                throw settings.invalid(
                        "gauge-depths",
                        "asks for water " + Earth.text(depths[0]) + " to " + Earth.text(depths[1]) + " m deep, and "
                                + mesh.extent() + " has too little of it for " + count
                                + " gauges. Widen the range, or list the gauges in a file with 'model.gauges'");
            }
            found = lattice(points, depths[0], depths[1]);
            points *= found.size() < count / 2.0 ? 1.5 : 1.01;
        }
        Set<Point> surplus = new HashSet<>(found.stream()
                .sorted(Comparator.comparingDouble(this::distanceToEdge))
                .limit(found.size() - count)
                .toList());
        List<Point> kept = found.stream().filter(p -> !surplus.contains(p)).toList();
        return IntStream.range(0, count)
                .mapToObj(i -> new Gauge("g" + (i + 1), kept.get(i), noiseAt(kept.get(i))))
                .toList();
    }

    /** The usable points, from the north-west, of a lattice with about this many in all. */
    private List<Point> lattice(double points, double shallowest, double deepest) {
        Monitor.checkCancelled();
        double breadth = Earth.cos(mesh.latitudes().middle());
        double spacing = Math.sqrt(span(mesh.longitudes()) * breadth * span(mesh.latitudes()) / points);
        Axis east = centred(mesh.longitudes(), spacing / breadth);
        Axis north = centred(mesh.latitudes(), spacing);
        List<Point> usable = new ArrayList<>();
        for (int row = north.count() - 1; row >= 0; row--) {
            for (int column = 0; column < east.count(); column++) {
                Point place = new Point(rounded(east.centre(column)), rounded(north.centre(row)));
                double depth = -bathymetry.at(place);
                if (depth > 0 && depth >= shallowest && depth <= deepest && basin.isWater(mesh.cellAt(place))) {
                    usable.add(place);
                }
            }
        }
        return usable;
    }

    private double distanceToEdge(Point place) {
        double east =
                Math.min(place.x() - mesh.southWest().x(), mesh.northEast().x() - place.x());
        double north =
                Math.min(place.y() - mesh.southWest().y(), mesh.northEast().y() - place.y());
        return Math.min(east * Earth.cos(place.y()), north);
    }

    private static Axis centred(Axis domain, double spacing) {
        int count = Math.max(1, (int) (span(domain) / spacing));
        return new Axis(domain.middle() - count * spacing / 2, spacing, count);
    }

    private static double span(Axis axis) {
        return axis.end() - axis.start();
    }

    /** To about a metre, so that a design lists places that one can type. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e5) / 1e5;
    }
}
