package sonde.engine.gaussian;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.ReadingMatrix;
import sonde.api.design.RealizationSet;
import sonde.engine.lowrank.Favorites;
import sonde.engine.lowrank.InformationObjective;
import sonde.engine.lowrank.TraceObjective;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;

/** Moments and noise, as a criterion sees them. Each product is computed when it is first asked for. */
public final class FactoredGaussian implements JointGaussian {
    /** Trying a sensor is cubic in its readings. */
    private static final int FEW_READINGS = 4;

    private final Moments moments;
    private final Sensors sensors;
    private final double[] weights;
    private final Noise noise;
    private final double shrinkage;
    private final Lazy<Noise> inflated;
    private final Lazy<ReadingMatrix> readingCovariance;
    private final Lazy<ReadingMatrix> residualCovariance;
    private final Lazy<ReadingMatrix> targetOverlap;
    private final Lazy<VarianceChain> chain;
    private final Lazy<double[]> priorVariances;
    private final Lazy<RunScores> inRuns;
    private final Lazy<Boolean> sharesNoise;
    private final int longestSensor;
    private final @Nullable RealizationSet realizations;
    private final Favorites favorites;
    private final Lazy<Optional<FactoredGaussian>> uncompressed;

    public FactoredGaussian(Moments moments, Sensors sensors, double[] weights, Noise noise, double shrinkage) {
        this(moments, sensors, weights, noise, shrinkage, null, new Favorites());
    }

    /** Also takes the realizations that the moments came from, if any did. */
    public FactoredGaussian(
            Moments moments,
            Sensors sensors,
            double[] weights,
            Noise noise,
            double shrinkage,
            @Nullable RealizationSet realizations,
            Favorites favorites) {
        this.realizations = realizations;
        this.favorites = favorites;
        this.moments = moments;
        this.sensors = sensors;
        this.weights = weights;
        this.noise = noise;
        this.shrinkage = shrinkage;
        inflated = new Lazy<>(() -> {
            double[] variances = noise.variances().clone();
            Rows.addScaled(shrinkage, moments.signal().diagonal(), variances);
            return noise.withVariances(variances);
        });
        Noise none = new Noise(new double[noise.variances().length], null);
        readingCovariance = new Lazy<>(() -> new NoisyMatrix(moments.signal(), inflated.get(), sensors));
        residualCovariance = new Lazy<>(() -> new NoisyMatrix(moments.residual(), inflated.get(), sensors));
        targetOverlap = new Lazy<>(() -> new NoisyMatrix(moments.overlap(), none, sensors));
        chain = new Lazy<>(() -> new VarianceChain(moments, sensors, readingCovariance.get()));
        priorVariances = new Lazy<>(moments::coordinateVariances);
        inRuns = new Lazy<>(() -> new RunScores(moments, sensors, noise, shrinkage));
        sharesNoise = new Lazy<>(() -> Space.isShared(noise, sensors));
        longestSensor = Space.longest(sensors);
        uncompressed = new Lazy<>(() -> moments.uncompressed(weights)
                .map(full -> new FactoredGaussian(full, sensors, weights, noise, shrinkage)));
    }

    public Moments moments() {
        return moments;
    }

    /** What follows from reading these sensors. */
    public Conditioning condition(int[] design) {
        int[] readings = sensors.readings(design);
        int[] bounds = sensors.bounds(design);
        return Space.ofDesign(moments, noise, readings, bounds) == Space.RUNS
                ? inRuns.get().condition(design)
                : ReadingConditioning.prepare(moments, noise, readings, bounds).with(shrinkage);
    }

    /** The same for very many sensors, of which it tells less. */
    public AllReadings conditionOnMany(int[] many) {
        return AllReadings.of(moments, inflated.get(), sensors.readings(many), sensors.bounds(many));
    }

    private boolean searchesInRuns(int[] chosen) {
        int readings = sensors.bounds(chosen)[chosen.length];
        return Space.ofSearch(longestSensor, readings, moments.runs().size()) == Space.RUNS && !sharesNoise.get();
    }

    private double[] coordinateVariances(int[] chosen) {
        if (chosen.length == 0) {
            return priorVariances.get();
        }
        return searchesInRuns(chosen)
                ? inRuns.get().variances(chosen)
                : chain.get().variances(chosen);
    }

    @Override
    public Objective traceObjective() {
        return inEitherSpace(
                () -> new TraceObjective(this, favorites), () -> inRuns.get().trace());
    }

    @Override
    public Objective informationObjective() {
        return inEitherSpace(
                () -> new InformationObjective(this), () -> inRuns.get().information());
    }

    private Objective inEitherSpace(Supplier<Objective> amongReadings, Supplier<Objective> amongRuns) {
        Lazy<Objective> readings = new Lazy<>(amongReadings);
        Lazy<Objective> runs = new Lazy<>(amongRuns);
        return new Objective() {
            @Override
            public double score(int[] chosen) {
                return (searchesInRuns(chosen) ? runs : readings).get().score(chosen);
            }

            @Override
            public double[] scoreAdditions(int[] chosen, int[] candidates) {
                return (searchesInRuns(chosen) ? runs : readings).get().scoreAdditions(chosen, candidates);
            }

            @Override
            public boolean isCheap() {
                return longestSensor <= FEW_READINGS;
            }
        };
    }

    public double priorTrace() {
        return posteriorTrace();
    }

    @Override
    public int sensorCount() {
        return sensors.count();
    }

    @Override
    public int[] readings(int... chosen) {
        return sensors.readings(chosen);
    }

    @Override
    public double[] weights() {
        return weights;
    }

    @Override
    public double[] posteriorVariances(int... chosen) {
        if (moments.frame().fullTargets() == null) {
            return coordinateVariances(chosen);
        }
        return uncompressed
                .get()
                .map(full -> full.posteriorVariances(chosen))
                .orElseGet(() -> TargetPass.run(moments, condition(chosen).explainers(), new double[0][])
                        .posteriorVariances());
    }

    @Override
    public double posteriorTrace(int... chosen) {
        return Rows.dot(moments.frame().coordinateWeights(), coordinateVariances(chosen));
    }

    @Override
    public double[][] crossCovariance(int[] readings) {
        if (moments.frame().fullTargets() == null) {
            return moments.cross(readings);
        }
        return uncompressed
                .get()
                .map(full -> full.crossCovariance(readings))
                .orElseGet(() -> TargetPass.run(moments, new double[0][], TargetPass.coefficients(moments, readings))
                        .combinations());
    }

    @Override
    public ReadingMatrix readingCovariance() {
        return readingCovariance.get();
    }

    @Override
    public ReadingMatrix residualCovariance() {
        return residualCovariance.get();
    }

    @Override
    public ReadingMatrix targetOverlap() {
        return targetOverlap.get();
    }

    @Override
    public Optional<RealizationSet> realizations() {
        return Optional.ofNullable(realizations);
    }
}
