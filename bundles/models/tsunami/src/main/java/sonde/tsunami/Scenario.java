package sonde.tsunami;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Settings;
import sonde.api.model.Backdrop;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.text.Names;
import sonde.tsunami.fault.FaultFile;
import sonde.tsunami.fault.Patch;
import sonde.tsunami.fault.UnitUplifts;
import sonde.tsunami.grid.Bathymetry;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.grid.Mesh;
import sonde.tsunami.keys.TsunamiKeys;
import sonde.tsunami.ocean.Basin;
import sonde.tsunami.ocean.Gauge;
import sonde.tsunami.ocean.Recorder;
import sonde.tsunami.ocean.Schedule;

/** A coast, a fault and gauges, as a study's {@code [model]} table sets them. */
public record Scenario(Basin basin, List<Patch> patches, UnitUplifts uplifts, List<Gauge> gauges, Schedule schedule) {
    private static final int MOST_STEPS = 10_000_000;

    public static Scenario read(Settings settings) {
        TsunamiKeys keys = settings.as(TsunamiKeys.class);
        Schedule schedule = schedule(settings, keys);
        double poissonRatio = Checks.within(settings, "poisson-ratio", keys.poissonRatio(), 0, 0.5);
        Path fault = file(settings, "fault");
        List<Patch> patches = FaultFile.read(fault);
        Bathymetry bathymetry = Bathymetry.read(file(settings, "bathymetry"));
        Basin basin = Domain.basin(settings, bathymetry, patches.size());
        Mesh mesh = basin.mesh();
        if (patches.stream().map(Patch::centroid).noneMatch(mesh::contains)) {
            throw new InputException("No patch of " + fault + " lies in the domain, " + mesh.extent()
                    + "; the first is at " + Earth.text(patches.get(0).top())
                    + ". Check the table, or set 'model.longitudes' and 'model.latitudes' around the fault.");
        }
        if (schedule.end() / basin.timeStep() > MOST_STEPS) {
            throw settings.invalid("times", "would take over " + MOST_STEPS + " time steps. They are in seconds");
        }
        List<Gauge> gauges = new Gauges(settings, bathymetry, basin, patches).place();
        return new Scenario(basin, patches, new UnitUplifts(patches, mesh, poissonRatio), gauges, schedule);
    }

    /** Throws if the table has a key that {@link #read} would ignore. */
    public static void rejectUnknownKeys(Settings settings) {
        List<String> known = Arrays.stream(TsunamiKeys.class.getDeclaredMethods())
                .map(element -> element.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
                .sorted()
                .toList();
        for (String key : settings.without("name").values().keySet()) {
            if (!known.contains(key)) {
                throw settings.invalid(
                        key,
                        "is not a key of a tsunami model. "
                                + Names.nearest(key, known)
                                        .map(near -> "Did you mean '" + near + "'?")
                                        .orElse("The keys are " + String.join(", ", known)));
            }
        }
    }

    private static Path file(Settings settings, String key) {
        return settings.path(key).orElseThrow(() -> settings.invalid(key, "must name a file in a tsunami study"));
    }

    private static Schedule schedule(Settings settings, TsunamiKeys keys) {
        double[] times = keys.times();
        boolean rising = times.length > 0;
        for (int i = 0; i < times.length; i++) {
            rising &= Double.isFinite(times[i]) && times[i] > (i == 0 ? 0 : times[i - 1]);
        }
        if (!rising) {
            throw settings.invalid("times", "must be one or more positive numbers of seconds, in rising order");
        }
        return new Schedule(times, Checks.within(settings, "mean-seconds", keys.meanSeconds(), 0, 3600));
    }

    /** Reads this scenario's gauges in runs with the given step. */
    public Recorder recorder(double timeStep) {
        return new Recorder(basin, gauges, schedule, timeStep);
    }

    /** The parameters are every slip and then every rake; the observations, each gauge's readings in turn. */
    public ModelDescription description() {
        Mesh mesh = basin.mesh();
        List<Parameter> parameters = Stream.concat(
                        patches.stream().map(p -> new Parameter(p.slipName(), 1, mesh.local(p.centroid()))),
                        patches.stream().map(p -> new Parameter(p.rakeName(), 1, mesh.local(p.centroid()))))
                .toList();
        List<String> suffixes = Arrays.stream(schedule.times())
                .mapToObj(t -> "_t" + BigDecimal.valueOf(t).stripTrailingZeros().toPlainString())
                .toList();
        List<Observation> observations = new ArrayList<>();
        for (Gauge gauge : gauges) {
            for (String suffix : suffixes) {
                observations.add(new Observation(
                        gauge.name() + suffix, gauge.name(), OptionalDouble.of(gauge.noise()), gauge.place()));
            }
        }
        return ModelDescription.of(parameters, observations)
                .withGeographicPlaces()
                .withDefaultPrior(Settings.EMPTY.with("name", "slip-rake"))
                .withBackdrop(backdrop(mesh));
    }

    private Backdrop backdrop(Mesh mesh) {
        double[][] elevations = new double[mesh.rows()][mesh.columns()];
        for (int cell = 0; cell < mesh.size(); cell++) {
            elevations[cell / mesh.columns()][cell % mesh.columns()] = basin.elevation(cell);
        }
        return new Backdrop(
                "Elevation (m)",
                mesh.southWest(),
                mesh.northEast(),
                Matrix.of(elevations),
                "Fault patches",
                patches.stream()
                        .map(patch -> patch.outline().stream().map(mesh::local).toList())
                        .toList());
    }
}
