package sonde.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import sonde.api.Monitor;
import sonde.api.design.Constraints;
import sonde.api.design.IntegerProgram;
import sonde.api.design.IntegerProgram.Inequality;

/** Asks ojAlgo's branch and bound for the best design among those that beat a given score. */
final class ProgramSolver {
    static {
        // Or else ojAlgo prints a notice to standard output on hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** A score beats another by this share of the largest cost at least, which is well above ojAlgo's tolerance. */
    private static final double MARGIN = 1e-5;

    /** The share of the heap for one simplex tableau. Folds are solved side by side, and each makes copies. */
    private static final double HEAP_SHARE = 1.0 / 16;

    private final IntegerProgram program;
    private final int[] existing;
    private final int[] open;
    private final List<Inequality> inequalities;
    private final double toBeat;

    ProgramSolver(IntegerProgram program, Constraints constraints, double toBeat) {
        this.program = SiteRules.widened(program, constraints);
        this.toBeat = toBeat;
        existing = constraints.existing();
        open = constraints.additions(existing);
        inequalities = new ArrayList<>(program.inequalities());
        inequalities.addAll(SiteRules.of(this.program, constraints, open));
    }

    /** The new sensors of a better design, rising; empty if it finds none in time, or the program is too large for it. */
    Optional<int[]> solve(BooleanSupplier hasTime) {
        double rows = inequalities.size();
        double unit = Arrays.stream(program.costs()).map(Math::abs).max().orElse(0);
        if (unit == 0
                || Double.BYTES * rows * (rows + program.costs().length)
                        > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            return Optional.empty();
        }
        Optimisation.Result result = minimize(model(unit), hasTime);
        return result.getState().isFeasible()
                ? Optional.of(Arrays.stream(open)
                        .filter(sensor -> result.doubleValue(sensor) > 0.5)
                        .toArray())
                : Optional.empty();
    }

    private ExpressionsBasedModel model(double unit) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        // One worker, since several would race to different designs of equal score. A fractionality of a half turns
        // Gomory cuts off: with them ojAlgo 57.1 is slower here, and often cuts off the optimum.
        model.options.integer(IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGapTolerance(NumberContext.of(9, 9))
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5)));
        double[] costs = Arrays.stream(program.costs()).map(cost -> cost / unit).toArray();
        for (int i = 0; i < costs.length; i++) {
            Variable variable = model.addVariable().lower(0).upper(1).weight(costs[i]);
            if (i < program.sensors()) {
                variable.integer(true).upper(Arrays.binarySearch(open, i) >= 0 ? 1 : 0);
            }
        }
        Arrays.stream(existing).forEach(sensor -> model.getVariable(sensor).level(1));
        inequalities.forEach(inequality -> add(inequality, model));
        add(
                new Inequality(
                        IntStream.range(0, costs.length).toArray(),
                        Arrays.stream(costs).map(cost -> -cost).toArray(),
                        MARGIN - (toBeat - program.constant()) / unit),
                model);
        return model;
    }

    private static void add(Inequality inequality, ExpressionsBasedModel model) {
        Expression sum = model.addExpression().lower(inequality.least());
        for (int i = 0; i < inequality.variables().length; i++) {
            sum.set(inequality.variables()[i], inequality.factors()[i]);
        }
    }

    /**
     * ojAlgo starts its clock anew for each linear program, and its worker sees no interrupt. So this thread keeps the
     * time, and stops the work by leaving it none.
     */
    private static Optimisation.Result minimize(ExpressionsBasedModel model, BooleanSupplier hasTime) {
        model.options.time_suffice = Long.MAX_VALUE;
        model.options.time_abort = Long.MAX_VALUE;
        FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
        Thread thread = new Thread(task, "sonde-solver");
        thread.setDaemon(true);
        thread.start();
        try {
            while (true) {
                if (!hasTime.getAsBoolean()) {
                    model.options.time_abort = 0;
                }
                try {
                    return task.get(50, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    Monitor.checkCancelled();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled.");
        } catch (ExecutionException e) {
            throw new IllegalStateException("The solver failed: " + e.getCause(), e);
        } finally {
            model.options.time_abort = 0;
        }
    }
}
