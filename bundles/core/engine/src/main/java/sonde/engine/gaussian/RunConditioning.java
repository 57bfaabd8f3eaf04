package sonde.engine.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.engine.problem.Noise;
import sonde.engine.series.CondensedSensor;
import sonde.engine.series.RunPosterior;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** Conditioning in the space of the runs, a sensor at a time. The cost is linear in the readings. */
final class RunConditioning implements Conditioning {
    private final Moments moments;
    private final RunSpace runs;
    private final int[] readings;
    private final int[] bounds;
    private final List<CondensedSensor> sensors;
    private final Workers workers;
    private final Lazy<double[][]> explainers;

    RunConditioning(Moments moments, int[] readings, int[] bounds, List<CondensedSensor> sensors) {
        this.moments = moments;
        this.runs = moments.runs();
        this.readings = readings;
        this.bounds = bounds;
        this.sensors = sensors;
        this.workers = moments.workers();
        explainers = new Lazy<>(() -> after(untargeted(), 0, sensors.size()).explainers());
    }

    static RunConditioning of(Moments moments, Noise noise, int[] readings, int[] bounds, double shrinkage) {
        List<CondensedSensor> sensors = moments.workers()
                .map(
                        bounds.length - 1,
                        s -> moments.runs()
                                .condense(Arrays.copyOfRange(readings, bounds[s], bounds[s + 1]), noise, shrinkage));
        return new RunConditioning(moments, readings, bounds, sensors);
    }

    private RunPosterior untargeted() {
        return RunPosterior.prior(new double[runs.size()][0], workers);
    }

    private RunPosterior after(RunPosterior start, int from, int to) {
        RunPosterior posterior = start;
        for (CondensedSensor sensor : sensors.subList(from, to)) {
            Monitor.checkCancelled();
            posterior = posterior.step(sensor.rows()).take();
        }
        return posterior;
    }

    private static double trace(RunPosterior posterior) {
        return Arrays.stream(posterior.variances()).sum();
    }

    private double[] part(double[] values, int sensor) {
        return Arrays.copyOfRange(values, bounds[sensor], bounds[sensor + 1]);
    }

    @Override
    public int[] readings() {
        return readings;
    }

    @Override
    public double[] variances() {
        double[] variances = runs.variances(readings);
        Rows.addScaled(
                1,
                sensors.stream()
                        .flatMapToDouble(sensor -> Arrays.stream(sensor.noise().variances()))
                        .toArray(),
                variances);
        return variances;
    }

    @Override
    public double[] traces(double priorTrace) {
        double[] traces = Rows.filled(sensors.size() + 1, priorTrace);
        RunPosterior posterior = RunPosterior.prior(runs.traceRoot(), workers);
        for (int s = 0; s < sensors.size(); s++) {
            posterior = after(posterior, s, s + 1);
            traces[s + 1] = Math.min(traces[s], trace(posterior));
        }
        return traces;
    }

    @Override
    public double[] variancesLeft(double[] prior) {
        double[][] explained = Products.times(explainers.get(), runs.targets(), workers);
        return Arrays.stream(Rows.difference(prior, Rows.columnSquares(explained, prior.length)))
                .map(variance -> Math.max(0, variance))
                .toArray();
    }

    @Override
    public double[] contributions() {
        double[] rises = new double[sensors.size()];
        if (rises.length > 0) {
            leaveOut(RunPosterior.prior(runs.traceRoot(), workers), 0, rises.length, rises);
        }
        return rises;
    }

    /** By halves, in k log k steps. Taking a sensor out of the whole again would cancel the digits that count. */
    private void leaveOut(RunPosterior others, int from, int to, double[] rises) {
        if (to == from + 1) {
            rises[from] = trace(others) - trace(after(others, from, to));
            return;
        }
        int middle = (from + to) >>> 1;
        leaveOut(after(others, middle, to), from, middle, rises);
        leaveOut(after(others, from, middle), middle, to, rises);
    }

    @Override
    public double[][] explainers() {
        return runs.onFactors(explainers.get());
    }

    @Override
    public double[][] coefficients(double[][] anomalies) {
        Filter filter = new Filter(anomalies);
        IntStream.range(0, sensors.size()).forEach(filter::read);
        return runs.onFactors(Rows.transpose(filter.means));
    }

    @Override
    public double misfit(double[] anomaly) {
        Filter filter = new Filter(new double[][] {anomaly});
        double misfit = 0;
        for (int s = 0; s < sensors.size(); s++) {
            Update update = filter.read(s);
            double[][] whitened = sensors.get(s).noise().whiten(Rows.transpose(new double[][] {part(anomaly, s)}));
            // What the sums leave of the readings can only be noise.
            misfit += squares(update.surprises()) + Math.max(0, squares(whitened) - squares(update.sums()));
        }
        return misfit;
    }

    private static double squares(double[][] column) {
        return Rows.columnSquares(column, 1)[0];
    }

    @Override
    public double[][] noise(double[][] normals) {
        double[][] draws = new double[normals.length][readings.length];
        for (int k = 0; k < draws.length; k++) {
            for (int s = 0; s < sensors.size(); s++) {
                double[] own = sensors.get(s).noise().draw(part(normals[k], s));
                System.arraycopy(own, 0, draws[k], bounds[s], own.length);
            }
        }
        return draws;
    }

    @Override
    public double[][] errors(double[][] targets, double[][] allReadings) {
        Moments.Frame frame = moments.frame();
        Filter filter = new Filter(
                Rows.less(Rows.pickColumns(allReadings, readings), Rows.pick(frame.readingMean(), readings)));
        double[][] misses = Rows.less(targets, frame.targetMean());
        double[][] scatter = new double[runs.size()][runs.size()];
        double[][] errors = new double[targets.length][sensors.size() + 1];
        double fromNoise = 0;
        for (int count = 0; count <= sensors.size(); count++) {
            if (count > 0) {
                Update update = filter.read(count - 1);
                double[][] explained = Products.times(update.gains(), runs.targets(), workers);
                Products.addTransposeTimes(Rows.scaled(-1, update.surprises()), explained, misses, workers);
                fromNoise += addNoise(sensors.get(count - 1), update, scatter);
            }
            for (int k = 0; k < errors.length; k++) {
                errors[k][count] = Math.max(0, fromNoise + Rows.weightedSquares(frame.coordinateWeights(), misses[k]));
            }
        }
        return errors;
    }

    /**
     * Brings up to date the covariance V that the true noise gives the means, and says how far that moves the error.
     * With A the whitened rows, N their noise and E the gains, V gains E'F + F'E for F = (A V A' + N) E / 2 - A V.
     */
    private double addNoise(CondensedSensor sensor, Update update, double[][] scatter) {
        RunPosterior.Step step = update.step();
        double[][] rows = step.whiten(Rows.copy(sensor.rows()));
        double[][] inherited = Products.times(rows, scatter, workers);
        double[][] own = step.whiten(Rows.transpose(step.whiten(sensor.noise().trueCovariance(update.filter()))));
        double[][] spread = Rows.sum(own, Products.timesTranspose(inherited, rows, workers));
        double[][] change = Rows.scaled(-1, inherited);
        Products.addTransposeTimes(Rows.scaled(0.5, spread), update.gains(), change, workers);
        Products.addTransposeTimes(
                Rows.stack(update.gains(), change), Rows.stack(change, update.gains()), scatter, workers);

        double[][] left = Products.times(update.gains(), runs.traceRoot(), workers);
        double[][] right = Products.times(change, runs.traceRoot(), workers);
        return IntStream.range(0, left.length)
                .mapToDouble(i -> 2 * Rows.dot(left[i], right[i]))
                .sum();
    }

    /**
     * What one sensor told.
     *
     * @param sums of its readings, a column a case
     * @param surprises what the earlier sensors did not foretell of them, whitened
     */
    private record Update(
            RunPosterior.Step step, double[][] gains, double[][] filter, double[][] sums, double[][] surprises) {}

    /** The posterior means of the runs' coefficients, a column a case, as the sensors are read in order. */
    private final class Filter {
        private final double[][] anomalies;
        private final double[][] means;
        private RunPosterior posterior = untargeted();

        Filter(double[][] anomalies) {
            this.anomalies = Rows.transpose(anomalies);
            means = new double[runs.size()][anomalies.length];
        }

        Update read(int index) {
            Monitor.checkCancelled();
            CondensedSensor sensor = sensors.get(index);
            RunPosterior.Step step = posterior.step(sensor.rows());
            double[][] filter = sensor.filter();
            double[][] sums = new double[sensor.rows().length][means[0].length];
            Products.addTransposeTimes(
                    filter, Arrays.copyOfRange(anomalies, bounds[index], bounds[index + 1]), sums, workers);
            double[][] foretold = Products.times(sensor.rows(), means, workers);
            double[][] surprises = step.whiten(Rows.sum(sums, Rows.scaled(-1, foretold)));
            double[][] gains = step.gains();
            Products.addTransposeTimes(gains, surprises, means, workers);
            posterior = step.take();
            return new Update(step, gains, filter, sums, surprises);
        }
    }
}
