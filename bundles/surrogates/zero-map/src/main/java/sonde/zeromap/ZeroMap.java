package sonde.zeromap;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.ModelDescription;

/** Predicts zero for every observation, so that the whole model is the approximation error. */
@Component
@SondePlugin(name = "zero-map", description = "Predicts nothing, so that all is learned from the ensemble")
public final class ZeroMap implements LinearSurrogate {
    @Override
    public Linearization linearize(Settings settings, ModelContext context) {
        int observations = context.observations().size();
        if (observations == 0) {
            throw new InputException("The surrogate 'zero-map' predicts nothing, so it cannot stand in for a model."
                    + " Give a model or an ensemble, or choose another with --surrogate.");
        }
        return new Linearization(
                ModelDescription.of(context.parameters(), context.observations()),
                new Zeros(observations, context.parameters().size()),
                new double[observations]);
    }

    private record Zeros(int rows, int columns) implements Matrix {
        @Override
        public void copyColumns(int first, int count, double[][] into) {
            for (int i = 0; i < rows; i++) {
                Arrays.fill(into[i], 0, count, 0);
            }
        }
    }
}
