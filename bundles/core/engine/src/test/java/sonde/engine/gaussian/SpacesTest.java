package sonde.engine.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.design.Objective;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.engine.lowrank.Favorites;
import sonde.engine.lowrank.InformationObjective;
import sonde.engine.lowrank.TraceObjective;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Sensors;
import sonde.linalg.Products;
import sonde.linalg.Rows;
import sonde.machine.Workers;

/** The space of the runs against that of the readings, which other tests hold to the textbook's formulas. */
class SpacesTest {
    private static final Workers TWO = new Workers(2);
    private static final int SENSORS = 7;

    /** Loggers of 1 to 150 readings. The seed's bits choose the kind of problem. */
    private static final class Loggers {
        final Random random;
        final int unknowns;
        final boolean rough;
        final double shrinkage;
        final int[] first = new int[SENSORS + 1];
        final double[][] response;
        final Sensors sensors;
        final Moments moments;
        Noise noise;

        Loggers(int seed) {
            random = new Random(seed);
            rough = (seed & 1) != 0;
            shrinkage = (seed & 2) != 0 ? 0.05 : 0;
            unknowns = seed % 3 == 0 ? 40 : 5;
            for (int s = 0; s < SENSORS; s++) {
                first[s + 1] = first[s] + (s == 2 ? 1 : s == 5 ? 6 : 30 + random.nextInt(120));
            }
            int count = first[SENSORS];
            Site site = new Site("s", null, 1, Site.Status.CANDIDATE);
            sensors = new Sensors(
                    new SiteMap(Collections.nCopies(SENSORS, site), false, null),
                    Collections.nCopies(count, "o"),
                    first);
            response = new double[unknowns][count];
            for (double[] row : response) {
                double[] sizes = random.doubles(SENSORS, -1, 1).toArray();
                double rate = random.nextDouble() / 30;
                Arrays.setAll(
                        row, j -> sizes[sensors.sensorOf(j)] * Math.exp(-rate * (j - first[sensors.sensorOf(j)])));
            }
            double[] variances = random.doubles(count, 0.5, 2).toArray();
            noise = new Noise(variances, (seed & 4) != 0 ? autocorrelated(variances) : null);
            moments = moments(25, (seed & 8) != 0);
        }

        double[][] autocorrelated(double[] variances) {
            double[][] covariance = new double[variances.length][variances.length];
            for (int i = 0; i < variances.length; i++) {
                for (int j : sensors.readings(sensors.sensorOf(i))) {
                    covariance[i][j] = Math.sqrt(variances[i] * variances[j]) * Math.pow(0.8, Math.abs(i - j));
                }
            }
            return covariance;
        }

        double[][] normals(int rows, int columns) {
            double[][] values = new double[rows][columns];
            Arrays.stream(values).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
            return values;
        }

        /** The last sensor's readings never vary. */
        double[][] simulate(double[][] targets) {
            double[][] rows = Products.times(targets, response, TWO);
            for (double[] row : rows) {
                Arrays.setAll(row, j -> row[j] + 0.1 * row[j] * row[j] + (rough ? random.nextGaussian() : 0));
                Arrays.fill(row, first[SENSORS - 1], row.length, 0);
            }
            return rows;
        }

        /** A fold's rows keep their mean, which a row of negative weight takes out. */
        Moments moments(int runs, boolean asFold) {
            double[][] targets = normals(runs, unknowns);
            double[][] readings = simulate(targets);
            double[] targetMean = asFold ? Rows.columnMeans(targets) : Rows.center(targets);
            double[] readingMean = asFold ? Rows.columnMeans(readings) : Rows.center(readings);
            Factors factors = Factors.of(1.0 / (runs - 1), targets, readings);
            Factors mean = Factors.of(-runs / (runs - 1.0), new double[][] {targetMean}, new double[][] {readingMean});
            double[] weights = random.doubles(unknowns, 0.5, 2).toArray();
            weights[0] = 0;
            return new Moments(
                    asFold ? factors.plus(mean) : factors,
                    new Moments.Frame(targetMean, readingMean, weights, null),
                    TWO);
        }

        FactoredGaussian gaussian() {
            return new FactoredGaussian(moments, sensors, moments.frame().coordinateWeights(), noise, shrinkage);
        }

        int[] shuffled() {
            List<Integer> order =
                    Arrays.asList(IntStream.range(0, SENSORS).boxed().toArray(Integer[]::new));
            Collections.shuffle(order, random);
            return order.stream().mapToInt(s -> s).toArray();
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static void assertAgree(double[] actual, double... expected) {
        double scale = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertThat(actual).containsExactly(expected, within(1e-8 * Math.max(1, scale)));
    }

    private static void assertAgree(double[][] actual, double[][] expected) {
        assertThat(actual).hasSameDimensionsAs(expected);
        IntStream.range(0, actual.length).forEach(i -> assertAgree(actual[i], expected[i]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothSpacesConditionAlike(int seed) {
        Loggers loggers = new Loggers(seed);
        Moments moments = loggers.moments;
        int[] design = Arrays.copyOf(loggers.shuffled(), 5);
        int[] read = loggers.sensors.readings(design);
        int[] bounds = loggers.sensors.bounds(design);
        Conditioning runs = RunConditioning.of(moments, loggers.noise, read, bounds, loggers.shrinkage);
        Conditioning readings = ReadingConditioning.prepare(moments, loggers.noise, read, bounds)
                .with(loggers.shrinkage);
        double[] prior = moments.coordinateVariances();
        double priorTrace = loggers.gaussian().priorTrace();
        double[][] truths = loggers.normals(4, loggers.unknowns);
        double[][] cases = loggers.simulate(truths);
        double[][] normals = loggers.normals(3, read.length);

        assertAgree(runs.traces(priorTrace), readings.traces(priorTrace));
        assertAgree(runs.variances(), readings.variances());
        assertAgree(runs.variancesLeft(prior), readings.variancesLeft(prior));
        assertAgree(runs.contributions(), readings.contributions());
        assertAgree(runs.errors(truths, cases), readings.errors(truths, cases));
        assertAgree(runs.noise(normals), readings.noise(normals));
        assertAgree(new double[] {runs.misfit(normals[0])}, readings.misfit(normals[0]));
        TargetPass one = TargetPass.run(moments, runs.explainers(), runs.coefficients(normals));
        TargetPass other = TargetPass.run(moments, readings.explainers(), readings.coefficients(normals));
        assertAgree(one.posteriorVariances(), other.posteriorVariances());
        assertThat(one.combinations()).hasSameDimensionsAs(other.combinations());
        for (int k = 0; k < normals.length; k++) {
            assertThat(one.combinations()[k]).containsExactly(other.combinations()[k], within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothSpacesScoreAlikeWhateverTheyWereAskedBefore(int seed) {
        Loggers loggers = new Loggers(seed);
        FactoredGaussian gaussian = loggers.gaussian();
        RunScores runs = new RunScores(loggers.moments, loggers.sensors, loggers.noise, loggers.shrinkage);
        VarianceChain chain = new VarianceChain(loggers.moments, loggers.sensors, gaussian.readingCovariance());
        List<Objective> inRuns = List.of(runs.trace(), runs.information());
        List<Objective> inReadings =
                List.of(new TraceObjective(gaussian, new Favorites()), new InformationObjective(gaussian));
        int[] order = loggers.shuffled();
        for (int count : new int[] {0, 2, 3, 1, 2}) {
            order = count == 1 ? loggers.shuffled() : order;
            int[] chosen = Arrays.copyOf(order, count);
            int[] rest = Arrays.copyOfRange(order, count, SENSORS);
            assertAgree(runs.variances(chosen), chain.variances(chosen));
            for (int i = 0; i < 2; i++) {
                assertAgree(
                        inRuns.get(i).scoreAdditions(chosen, rest),
                        inReadings.get(i).scoreAdditions(chosen, rest));
                assertAgree(
                        new double[] {inRuns.get(i).score(chosen)},
                        inReadings.get(i).score(chosen));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 6, 13})
    void aBiasIsAsItsWholeCovarianceMatrix(int seed) {
        Loggers loggers = new Loggers(seed);
        Moments moments = loggers.moments;
        Sensors sensors = loggers.sensors;
        Noise unbiased = loggers.noise;
        double[] sds = IntStream.range(0, unbiased.variances().length)
                .mapToDouble(j -> j % 7 == 0 ? 0 : 0.5 * sensors.sensorOf(j))
                .toArray();
        // One sensor has two biases, as calibration data do that are shown as one sensor.
        IntFunction<String> source = j -> sensors.sensorOf(j) + (sensors.sensorOf(j) == 3 ? "/" + j % 2 : "");
        Noise biased = new Noise(unbiased.variances(), unbiased.covariance(), Noise.Bias.of(sds, source));
        double[][] whole = unbiased.block(IntStream.range(0, sds.length).toArray());
        for (int i = 0; i < sds.length; i++) {
            for (int j : sensors.readings(sensors.sensorOf(i))) {
                whole[i][j] += source.apply(i).equals(source.apply(j)) ? sds[i] * sds[j] : 0;
            }
        }
        loggers.noise = new Noise(
                IntStream.range(0, sds.length).mapToDouble(j -> whole[j][j]).toArray(), whole);
        FactoredGaussian explicit = loggers.gaussian();
        int[] order = loggers.shuffled();
        int[] design = Arrays.copyOf(order, 4);
        int[] rest = Arrays.copyOfRange(order, 4, SENSORS);
        int[] read = sensors.readings(design);
        int[] bounds = sensors.bounds(design);
        Conditioning expected = ReadingConditioning.prepare(moments, loggers.noise, read, bounds)
                .with(loggers.shrinkage);
        loggers.noise = biased;
        FactoredGaussian gaussian = loggers.gaussian();
        double prior = gaussian.priorTrace();
        double[][] truths = loggers.normals(2, loggers.unknowns);
        double[][] cases = loggers.simulate(truths);

        for (Conditioning found : List.of(
                RunConditioning.of(moments, biased, read, bounds, loggers.shrinkage),
                ReadingConditioning.prepare(moments, biased, read, bounds).with(loggers.shrinkage))) {
            assertAgree(found.traces(prior), expected.traces(prior));
            assertAgree(found.variances(), expected.variances());
            assertAgree(found.errors(truths, cases), expected.errors(truths, cases));
            double[] anomaly = Rows.pick(cases[0], read);
            assertAgree(new double[] {found.misfit(anomaly)}, expected.misfit(anomaly));
            double[][] identity = Rows.identity(read.length);
            assertAgree(Products.gram(found.noise(identity), TWO)[1], Products.gram(expected.noise(identity), TWO)[1]);
        }
        double[] traces = new TraceObjective(explicit, new Favorites()).scoreAdditions(design, rest);
        assertAgree(new TraceObjective(gaussian, new Favorites()).scoreAdditions(design, rest), traces);
        assertAgree(gaussian.traceObjective().scoreAdditions(design, rest), traces);
        assertAgree(
                gaussian.informationObjective().scoreAdditions(design, rest),
                new InformationObjective(explicit).scoreAdditions(design, rest));
        assertAgree(
                new double[] {gaussian.conditionOnMany(order).trace()},
                explicit.conditionOnMany(order).trace());
        assertThat(Arrays.deepEquals(
                        biased.pick(read).block(IntStream.range(0, read.length).toArray()),
                        Rows.pickColumns(Rows.pick(whole, read), read)))
                .isTrue();
    }

    @Test
    void noiseThatSensorsShareIsNotLost() {
        Loggers loggers = new Loggers(4);
        int[] design = {0, 1, 3, 4};
        double apart = loggers.gaussian().posteriorTrace(design);
        double[][] covariance = loggers.noise.covariance();
        double[] variances = loggers.noise.variances();
        for (int i = 0; i < variances.length; i++) {
            int sensor = loggers.sensors.sensorOf(i);
            variances[i] += 5;
            double[] row = covariance[i];
            Arrays.setAll(row, j -> row[j] + (loggers.sensors.sensorOf(j) == sensor ? 5 : 4.9));
        }
        FactoredGaussian gaussian = loggers.gaussian();
        double expected = new TraceObjective(gaussian, new Favorites()).score(design);
        double ignored = new RunScores(loggers.moments, loggers.sensors, loggers.noise, 0)
                .trace()
                .score(design);

        assertThat(expected).isBetween(1.01 * apart, 0.99 * ignored);
        assertAgree(
                new double[] {
                    gaussian.traceObjective().score(design),
                    gaussian.posteriorTrace(design),
                    gaussian.condition(design).traces(gaussian.priorTrace())[4]
                },
                expected,
                expected,
                expected);
    }

    @Test
    void veryPreciseLoggersStillAgreeToAThousandthOfThePrior() {
        Loggers loggers = new Loggers(8);
        double[] least = loggers.moments.signal().diagonal().clone();
        Arrays.setAll(least, j -> 1e-9 * Math.max(least[j], 1e-3));
        Noise noise = new Noise(least, null);
        int[] design = {2, 0, 1};
        int[] read = loggers.sensors.readings(design);
        int[] bounds = loggers.sensors.bounds(design);
        double prior = loggers.gaussian().priorTrace();
        double[][] truths = loggers.normals(1, loggers.unknowns);
        double[][] cases = loggers.simulate(truths);
        Conditioning runs = RunConditioning.of(loggers.moments, noise, read, bounds, 0);
        Conditioning readings = ReadingConditioning.prepare(loggers.moments, noise, read, bounds)
                .with(0);

        assertThat(runs.traces(prior)).containsExactly(readings.traces(prior), within(1e-3 * prior));
        assertThat(runs.errors(truths, cases)[0])
                .containsExactly(readings.errors(truths, cases)[0], within(1e-3 * prior));
    }
}
