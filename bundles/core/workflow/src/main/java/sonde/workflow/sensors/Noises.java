package sonde.workflow.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.Covariance;
import sonde.engine.problem.Noise;
import sonde.machine.Memory;
import sonde.study.MissingOptionException;
import sonde.study.table.Lists;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.problem.Setup;

/** The measurement error of the readings, which is never assumed for those of a model. */
public final class Noises {
    private static final String KEY = "noise-covariance";

    private static final double SMALLEST = 1e-150;

    private final Readings readings;

    /** The matrix that gives each observation's noise, if one does, and its row and column there; else -1. */
    private final @Nullable NoiseMatrix[] matrices;

    private final int[] entries;

    /** The noise that a setup states for one observation alone, apart from its weight. */
    private final Map<Integer, Covariance.Block> stated = new HashMap<>();

    private Noises(Readings readings) {
        this.readings = readings;
        this.matrices = new NoiseMatrix[readings.names().size()];
        this.entries = new int[readings.names().size()];
        Arrays.fill(entries, -1);
    }

    public static Noises read(StudyFiles files, Readings readings, List<Setup> setups) {
        Noises noises = new Noises(readings);
        files.numbers(KEY, "o").ifPresent(table -> noises.takeGiven(NoiseMatrix.of(table, readings), files.monitor()));
        // The files that a setup names are not read where the options have said it all.
        if (Arrays.stream(readings.offered()).anyMatch(noises::isOpen)) {
            setups.forEach(setup -> setup.noise().blocks().forEach(noises::takeStated));
        }
        return noises;
    }

    private boolean isOpen(int column) {
        return column >= 0 && entries[column] < 0 && !readings.hasOwnNoise(column);
    }

    private void takeGiven(NoiseMatrix matrix, Monitor monitor) {
        take(matrix, column -> true);
        int[] covered = Arrays.stream(readings.offered())
                .filter(column -> entries[column] >= 0)
                .toArray();
        String source = matrix.source();
        if (covered.length == 0) {
            throw new InputException(source + " has none of the candidates' readings. Check its names.");
        }
        if (Arrays.stream(covered).anyMatch(column -> readings.noise(column) != null)) {
            monitor.note("For the observations that it has, " + source + " replaces any other noise.");
        }
    }

    private void takeStated(Covariance.Block block) {
        int first = readings.names().find(block.names().get(0));
        if (block.names().size() > 1) {
            take(NoiseMatrix.of(block, readings.names()), this::isOpen);
        } else if (isOpen(first)) {
            stated.put(first, block);
        }
    }

    private void take(NoiseMatrix matrix, IntPredicate wanted) {
        for (int i = 0; i < matrix.columns().length; i++) {
            int column = matrix.columns()[i];
            if (wanted.test(column)) {
                matrices[column] = matrix;
                entries[column] = i;
            }
        }
    }

    private @Nullable NoiseLevel level(int column) {
        Covariance.Block block = stated.get(column);
        return block == null ? readings.noise(column) : NoiseLevel.absolute(Math.sqrt(block.values()[0][0]));
    }

    /** What messages call the sources of these observations' noise, each once. */
    public List<String> origins(int[] columns) {
        Set<String> origins = new LinkedHashSet<>();
        for (int column : columns) {
            NoiseMatrix matrix = matrices[column];
            Covariance.Block block = stated.get(column);
            String own = block == null ? readings.noiseOrigin(column) : block.origin();
            Optional.ofNullable(matrix == null ? own : matrix.source()).ifPresent(origins::add);
        }
        return List.copyOf(origins);
    }

    /** The least standard deviation that each of these observations can have, by what is given; else NaN. */
    public double[] floors(int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(this::level)
                .mapToDouble(level -> level == null ? Double.NaN : level.floor())
                .toArray();
    }

    /**
     * The noise of these observations.
     *
     * @param sizes gives the root mean square of each, and is asked only where a noise is a share of that
     */
    public Noise of(int[] columns, Supplier<double[]> sizes) {
        int[] lacking = Arrays.stream(columns)
                .filter(column -> entries[column] < 0 && level(column) == null)
                .toArray();
        if (lacking.length > 0) {
            throw new MissingOptionException("No noise is given for "
                    + Phrases.some(Lists.pick(readings.names().names(), lacking))
                    + ", and Sonde assumes none. Give its standard deviation with --noise SD, or in a column 'noise' of"
                    + " --candidates FILE.");
        }
        double[] sds = deviations(columns, sizes);
        double[] variances = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            double sd = sds[i];
            variances[i] = sd * sd;
            if (entries[columns[i]] < 0
                    && !(sd > 0 && variances[i] >= Double.MIN_NORMAL && Double.isFinite(variances[i]))) {
                throw new InputException(
                        "The noise of " + Names.quoted(readings.names().get(columns[i])) + " is "
                                + Phrases.number(sd)
                                + ", but must lie between 1e-150 and 1e150. Correct it, or its weight, where"
                                + " it is given.");
            }
        }
        return withMatrices(columns, variances);
    }

    private double[] deviations(int[] columns, Supplier<double[]> sizes) {
        double[] sds = floors(columns);
        double[] known = null;
        for (int i = 0; i < columns.length; i++) {
            NoiseLevel level = level(columns[i]);
            if (level != null && level.share() > 0 && entries[columns[i]] < 0) {
                known = known == null ? sizes.get() : known;
                sds[i] += level.share() * known[i];
                if (sds[i] < SMALLEST) {
                    throw new InputException(
                            "The noise of " + Names.quoted(readings.names().get(columns[i]))
                                    + " is a share of its size, and it is zero or all but zero throughout. Add a floor, as in 5%+0.01:"
                                    + " the least that the instrument can tell.");
                }
            }
        }
        return sds;
    }

    private Noise withMatrices(int[] columns, double[] variances) {
        Map<NoiseMatrix, List<Integer>> readingsOf = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            NoiseMatrix matrix = matrices[columns[i]];
            if (matrix != null) {
                readingsOf.computeIfAbsent(matrix, any -> new ArrayList<>()).add(i);
            }
        }
        double[][] whole = null;
        for (Map.Entry<NoiseMatrix, List<Integer>> part : readingsOf.entrySet()) {
            NoiseMatrix matrix = part.getKey();
            int[] covered = part.getValue().stream().mapToInt(i -> i).toArray();
            int[] picked = Arrays.stream(covered).map(i -> entries[columns[i]]).toArray();
            List<String> names = Lists.of(covered.length, i -> readings.names().get(columns[covered[i]]));
            Optional<double[]> diagonal = matrix.diagonal(picked, names);
            if (diagonal.isPresent()) {
                IntStream.range(0, covered.length).forEach(i -> variances[covered[i]] = diagonal.get()[i]);
                continue;
            }
            double cells = (double) columns.length * columns.length + 3.0 * picked.length * picked.length;
            Memory.require(Path.of(matrix.source()), cells * Double.BYTES);
            double[][] block = matrix.block(picked, names);
            whole = whole == null ? new double[columns.length][columns.length] : whole;
            for (int i = 0; i < covered.length; i++) {
                variances[covered[i]] = block[i][i];
                for (int j = 0; j < covered.length; j++) {
                    whole[covered[i]][covered[j]] = (block[i][j] + block[j][i]) / 2;
                }
            }
        }
        for (int i = 0; whole != null && i < columns.length; i++) {
            whole[i][i] = variances[i];
        }
        return new Noise(variances, whole, readings.bias(columns));
    }
}
