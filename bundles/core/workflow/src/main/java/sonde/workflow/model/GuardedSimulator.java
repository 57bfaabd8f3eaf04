package sonde.workflow.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sonde.api.model.ForwardModel;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.api.model.Parameter;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;
import sonde.study.plugin.Chosen;
import sonde.study.table.Views;

/** A plug-in's simulator, whose faults name the plug-in. */
record GuardedSimulator(Chosen<ForwardModel> model, Simulator inner) implements Simulator {
    @Override
    public ModelDescription description() {
        return model.call(service -> inner.description());
    }

    @Override
    public double[] run(Realization realization) throws RunFailedException, InterruptedException {
        try {
            return requireNonNull(inner.run(realization), "it gave no answer (null)");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw model.blame(e);
        }
    }

    @Override
    public double[][] runAll(List<Realization> batch) throws RunFailedException, InterruptedException {
        try {
            return requireNonNull(inner.runAll(batch), "it gave no answer (null)");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw model.blame(e);
        }
    }

    @Override
    public int batchSize() {
        return model.guard(inner::batchSize);
    }

    @Override
    public int concurrency(int threads) {
        return model.guard(() -> inner.concurrency(threads));
    }

    @Override
    public boolean isCostly() {
        return model.guard(inner::isCostly);
    }

    @Override
    public Map<String, String> identity() {
        return model.call(service -> inner.identity());
    }

    @Override
    public Simulator forParameters(List<Parameter> parameters) {
        return new GuardedSimulator(model, model.call(service -> inner.forParameters(parameters)));
    }

    @Override
    public Optional<Linearization> exactMap() {
        return model.call(service -> inner.exactMap())
                .map(map -> new Linearization(map.description(), Views.guarded(model, map.jacobian()), map.offset()));
    }

    @Override
    public void close() {
        model.guard(() -> {
            inner.close();
            return inner;
        });
    }
}
