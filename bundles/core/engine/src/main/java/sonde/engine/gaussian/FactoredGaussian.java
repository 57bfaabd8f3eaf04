package sonde.engine.gaussian;

import sonde.api.design.JointGaussian;
import sonde.api.design.ReadingMatrix;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Sensors;
import sonde.linalg.Rows;

/** Moments and noise, as a criterion sees them. Each product is computed when it is first asked for. */
public final class FactoredGaussian implements JointGaussian {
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

    public FactoredGaussian(Moments moments, Sensors sensors, double[] weights, Noise noise, double shrinkage) {
        this.moments = moments;
        this.sensors = sensors;
        this.weights = weights;
        this.noise = noise;
        this.shrinkage = shrinkage;
        inflated = new Lazy<>(() -> {
            double[] variances = noise.variances().clone();
            Rows.addScaled(shrinkage, moments.signal().diagonal(), variances);
            return new Noise(variances, noise.covariance());
        });
        Noise none = new Noise(new double[noise.variances().length], null);
        readingCovariance = new Lazy<>(() -> new NoisyMatrix(moments.signal(), inflated.get(), sensors));
        residualCovariance = new Lazy<>(() -> new NoisyMatrix(moments.residual(), inflated.get(), sensors));
        targetOverlap = new Lazy<>(() -> new NoisyMatrix(moments.overlap(), none, sensors));
        chain = new Lazy<>(() -> new VarianceChain(moments, sensors, readingCovariance.get()));
    }

    public Moments moments() {
        return moments;
    }

    /** What follows from reading these sensors. */
    public Conditioning condition(int[] design) {
        return Conditioning.prepare(moments, noise, sensors.readings(design)).with(shrinkage);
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
            return chain.get().variances(chosen);
        }
        return TargetPass.run(moments, condition(chosen).explainers(), new double[0][])
                .posteriorVariances();
    }

    @Override
    public double posteriorTrace(int... chosen) {
        return Rows.dot(moments.frame().coordinateWeights(), chain.get().variances(chosen));
    }

    @Override
    public double[][] crossCovariance(int[] readings) {
        if (moments.frame().fullTargets() == null) {
            return moments.cross(readings);
        }
        return TargetPass.run(moments, new double[0][], TargetPass.coefficients(moments, readings))
                .combinations();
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
}
