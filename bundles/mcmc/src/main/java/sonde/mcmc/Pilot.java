package sonde.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import sonde.api.Monitor;
import sonde.api.model.Realization;
import sonde.api.posterior.PosteriorSampler.InverseProblem;
import sonde.linalg.Decompositions;
import sonde.linalg.Products;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.linalg.Triangles;
import sonde.machine.Heap;
import sonde.machine.Workers;

/** An ensemble from the prior, whose Gaussian posterior shapes the chains' proposals. */
final class Pilot {
    /** Fewer would let the strongest direction's sampling error leak into all the others. */
    private static final int RUNS_A_DIMENSION = 5;

    private static final int LEAST_RUNS = 200;

    /** The runs that are held at once. */
    private static final int BLOCK = 512;

    /** Each direction adds to the cost of every step. */
    private static final int MOST_DIRECTIONS = 64;

    /** A direction with less information than this has nearly the prior's sd. */
    private static final double LEAST_INFORMATION = 0.5;

    private final InverseProblem problem;
    private final Likelihood likelihood;
    private final Workers workers;
    private final int dimension;

    Pilot(InverseProblem problem, Likelihood likelihood) {
        this.problem = problem;
        this.likelihood = likelihood;
        this.workers = new Workers(problem.threads());
        this.dimension = problem.prior().dimension();
    }

    int runs() {
        return Math.max(LEAST_RUNS, RUNS_A_DIMENSION * dimension);
    }

    Proposal shape(Monitor monitor) {
        if (dimension == 0) {
            return Proposal.EVEN;
        }
        Heap.require(
                String.format(Locale.ROOT, "Shaping the proposals for a prior of %,d dimensions", dimension),
                3.0 * Double.BYTES * Math.pow((double) dimension + problem.measurements().length, 2),
                "use --method pcn");
        return informed(slopes(monitor));
    }

    /**
     * The regression of the residuals on the prior's normal numbers, a row for each of those. What it cannot explain
     * counts as more noise, in whose units the slopes are; or else a nonlinear model would get far too short steps.
     */
    private double[][] slopes(Monitor monitor) {
        // The columns are the intercept, the normal numbers and the residuals.
        int regressors = 1 + dimension;
        int size = regressors + problem.measurements().length;
        double[][] gram = new double[size][size];
        monitor.progress("Shaping the proposals", 0, runs());
        for (int from = 0; from < runs(); from += BLOCK) {
            int to = Math.min(from + BLOCK, runs());
            Products.addUpperGram(run(from, to), gram, workers);
            monitor.progress("Shaping the proposals", to, runs());
        }
        Rows.mirrorUpper(gram);
        double freedom = Math.max(1, gram[0][0] - regressors);
        for (int i = 0; i < size; i++) {
            // The regressors get a slight ridge, in case most runs failed, and the residuals get their noise.
            gram[i][i] += i < regressors ? 1e-3 : freedom;
        }
        // The last rows of the inverse factor are what the regression leaves of the residuals, whitened.
        double[][] inverse = Triangles.invert(Triangles.factor(gram, workers), workers);
        double[][] slopes = Rows.pickColumns(
                Arrays.copyOfRange(inverse, regressors, size),
                IntStream.range(1, regressors).toArray());
        return Rows.transpose(Rows.scaled(-Math.sqrt(freedom), slopes));
    }

    /** A row for each of these runs that does not fail. */
    private double[][] run(int from, int to) {
        List<double[]> normals = IntStream.range(from, to)
                .mapToObj(i -> RandomStream.of(problem.seed(), "pilot", i).normals(dimension))
                .toList();
        List<Simulation> simulations = likelihood.inBatches(
                to - from,
                batch -> likelihood.compare(Arrays.stream(batch)
                        .mapToObj(i -> new Realization(
                                from + i,
                                problem.prior().names(),
                                problem.prior().transform(normals.get(i))))
                        .toList()));
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < simulations.size(); i++) {
            if (simulations.get(i) instanceof Simulation.Compared compared) {
                double[] residuals = compared.residuals();
                double[] row = new double[1 + dimension + residuals.length];
                row[0] = 1;
                System.arraycopy(normals.get(i), 0, row, 1, dimension);
                System.arraycopy(residuals, 0, row, 1 + dimension, residuals.length);
                rows.add(row);
            }
        }
        return rows.toArray(double[][]::new);
    }

    /** The leading left singular vectors of the slopes, by way of the smaller of their two Gram matrices. */
    private Proposal informed(double[][] slopes) {
        boolean fewReadings = slopes[0].length < dimension;
        Decompositions.Spectrum spectrum =
                Decompositions.eigen(Products.gram(fewReadings ? slopes : Rows.transpose(slopes), workers));
        // Far below the greatest eigenvalue, vectors that come by way of the readings are no longer orthogonal.
        double least = Math.max(LEAST_INFORMATION, fewReadings ? 1e-8 * spectrum.values()[0] : 0);
        double[] information = Arrays.stream(spectrum.values())
                .limit(MOST_DIRECTIONS)
                .filter(value -> value > least && Double.isFinite(value))
                .toArray();
        double[][] directions = Arrays.copyOf(spectrum.vectors(), information.length);
        if (fewReadings) {
            directions = Products.timesTranspose(directions, slopes, workers);
            for (int i = 0; i < directions.length; i++) {
                Rows.scale(1 / Math.sqrt(information[i]), directions[i]);
            }
        }
        return new Proposal(
                directions,
                Arrays.stream(information)
                        .map(value -> 1 / Math.sqrt(1 + value))
                        .toArray());
    }
}
