package sonde.darcy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import sonde.api.Settings;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;
import sonde.api.model.Point;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;

/** From the log-inflow {@code m} and the level set field {@code psi} to the pressure {@code u} at every node. */
final class DarcySimulator implements Simulator {
    private static final Settings DEFAULT_PRIOR = Settings.EMPTY
            .with("flux.name", "inverse-laplacian")
            .with("flux.parameters", "m_*")
            .with("flux.reaction", "2")
            .with("flux.diffusion", "0.08")
            .with("field.name", "squared-exponential")
            .with("field.parameters", "psi_*")
            .with("field.sd", "1")
            .with("field.length", "0.125");

    private final Mesh mesh;
    private final LevelSet levelSet;
    private final PressureSolver solver;
    private final ModelDescription description;

    DarcySimulator(Mesh mesh, LevelSet levelSet, double noise) {
        this.mesh = mesh;
        this.levelSet = levelSet;
        this.solver = new PressureSolver(mesh);
        this.description = describe(mesh, noise);
    }

    private static ModelDescription describe(Mesh mesh, double noise) {
        List<Parameter> parameters = new ArrayList<>();
        for (int column = 0; column < mesh.side(); column++) {
            Point place = mesh.place(mesh.node(mesh.side() - 1, column));
            parameters.add(new Parameter("m_" + column, mesh.length(column), place));
        }
        List<Observation> observations = new ArrayList<>();
        for (int node = 0; node < mesh.nodes(); node++) {
            parameters.add(new Parameter("psi_" + node, mesh.area(node), mesh.place(node)));
            String name = "u_" + node;
            observations.add(new Observation(name, name, OptionalDouble.of(noise), mesh.place(node)));
        }
        return ModelDescription.of(parameters, observations).withDefaultPrior(DEFAULT_PRIOR);
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public double[] run(Realization realization) throws RunFailedException {
        double[] values = realization.values();
        double[] inflow = new double[mesh.side()];
        for (int column = 0; column < inflow.length; column++) {
            inflow[column] = StrictMath.exp(values[column]);
        }
        double[] permeability = new double[mesh.nodes()];
        for (int node = 0; node < permeability.length; node++) {
            double field = values[inflow.length + node];
            // No threshold lies below NaN, so it would pass for the lowest level.
            if (Double.isNaN(field)) {
                throw new RunFailedException("psi_" + node + " is not a number");
            }
            permeability[node] = levelSet.permeability(field);
        }
        return solver.solve(permeability, inflow);
    }
}
