package sonde.linearizedswe;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.LinearSurrogate;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.ModelDescription;
import sonde.tsunami.Checks;
import sonde.tsunami.Scenario;
import sonde.tsunami.ocean.Recorder;

/** The tsunami model's derivative at zero slip. A rake turns no slip there, so its columns are zero. */
@Component
@SondePlugin(name = "linearized-swe", description = "Small tsunami waves on an ocean at rest; blind to the rake")
@Designate(ocd = LinearizedSwe.Config.class)
public final class LinearizedSwe implements LinearSurrogate {
    @ObjectClassDefinition
    @interface Config {
        @AttributeDefinition(description = "The rake of every patch, in degrees", min = "-360", max = "360")
        double rake() default 90;
    }

    @Override
    public Linearization linearize(Settings settings, ModelContext context) {
        double rake = Checks.within(settings, "rake", settings.as(Config.class).rake(), -360, 360);
        Scenario scenario = scenario(context);
        ModelDescription description = scenario.description();
        double timeStep = scenario.basin().timeStep();
        LinearSolver solver = new LinearSolver(scenario.basin(), timeStep);
        Recorder recorder = scenario.recorder(timeStep);
        double[][] jacobian = new double[description.observations().size()]
                [description.parameters().size()];
        for (int patch = 0; patch < scenario.patches().size(); patch++) {
            double[] surface = new double[scenario.basin().mesh().size()];
            scenario.uplifts().add(patch, 1, rake, surface);
            double[] readings = recorder.record(cell -> surface[cell], solver.start(surface));
            for (int i = 0; i < readings.length; i++) {
                jacobian[i][patch] = readings[i];
            }
        }
        return new Linearization(description, Matrix.of(jacobian), new double[jacobian.length]);
    }

    private static Scenario scenario(ModelContext context) {
        Settings model = context.modelSettings();
        if (!model.has("bathymetry") && !model.has("fault")) {
            throw new InputException("The surrogate linearized-swe needs a tsunami study, whose [model] table names"
                    + " 'bathymetry' and 'fault'. For any other model, use the surrogate zero-map.");
        }
        if (context.observations().isEmpty()) {
            // No model has been opened, so nothing else has looked at its table.
            Scenario.rejectUnknownKeys(model);
        }
        return Scenario.read(model);
    }
}
