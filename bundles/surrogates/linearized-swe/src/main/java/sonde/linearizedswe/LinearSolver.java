package sonde.linearizedswe;

import static sonde.tsunami.grid.Earth.GRAVITY;
import static sonde.tsunami.ocean.Limiter.monotonizedCentral;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import sonde.tsunami.ocean.Basin;
import sonde.tsunami.ocean.Direction;
import sonde.tsunami.ocean.Strip;

/**
 * Wave propagation for the linearized equations. The unknown is the surface, which is the change in the water column
 * plus the uplift; so the uplift enters as a first state and not as a source term. Speeds and limiter are those of the
 * nonlinear model, so a run is the limit of that model's as the slip shrinks. For one thread.
 */
final class LinearSolver {
    /**
     * What does not change at the face between each entry of a strip and the next.
     *
     * @param stiffness the force from a unit jump in the surface
     */
    private record Faces(Strip strip, double[] backwardSpeed, double[] forwardSpeed, double[] stiffness) {
        static Faces of(Strip strip) {
            int count = strip.size() - 1;
            Faces faces = new Faces(strip, new double[count], new double[count], new double[count]);
            double[] depths = strip.depths();
            for (int k = 0; k < count; k++) {
                double mean = (depths[k] + depths[k + 1]) / 2;
                faces.backwardSpeed[k] = -Math.sqrt(GRAVITY * Math.max(depths[k], mean));
                faces.forwardSpeed[k] = Math.sqrt(GRAVITY * Math.max(depths[k + 1], mean));
                faces.stiffness[k] = GRAVITY * mean * (strip.breadths()[k] + strip.breadths()[k + 1]) / 2;
            }
            return faces;
        }
    }

    private final List<Faces> rows;
    private final List<Faces> columns;
    private final double timeStep;
    private final double[] backward;
    private final double[] forward;

    LinearSolver(Basin basin, double timeStep) {
        this.rows = basin.strips(Direction.EAST).stream().map(Faces::of).toList();
        this.columns = basin.strips(Direction.NORTH).stream().map(Faces::of).toList();
        this.timeStep = timeStep;
        int longest = Stream.concat(rows.stream(), columns.stream())
                .mapToInt(faces -> faces.strip().size())
                .max()
                .orElse(0);
        this.backward = new double[longest];
        this.forward = new double[longest];
    }

    /** Gives what moves this surface on by the step with a given number, starting from still water. */
    IntConsumer start(double[] surface) {
        double[] eastward = new double[surface.length];
        double[] northward = new double[surface.length];
        return step -> {
            for (Direction direction : Direction.ofStep(step)) {
                double[] discharge = direction == Direction.EAST ? eastward : northward;
                for (Faces faces : direction == Direction.EAST ? rows : columns) {
                    split(faces, surface, discharge);
                    int[] lines = faces.strip().lines();
                    for (int line = 0; line < lines.length; line += 2) {
                        update(faces, lines[line], lines[line + 1], surface, discharge);
                    }
                }
            }
        };
    }

    /** Splits the jump in flux at each face into a wave that runs each way. */
    private void split(Faces faces, double[] surface, double[] discharge) {
        int[] cells = faces.strip.cells();
        double[] signs = faces.strip.signs();
        for (int k = 0; k < cells.length - 1; k++) {
            double mass = signs[k + 1] * discharge[cells[k + 1]] - signs[k] * discharge[cells[k]];
            double momentum = faces.stiffness[k] * (surface[cells[k + 1]] - surface[cells[k]]);
            double fast = faces.forwardSpeed[k];
            backward[k] = (fast * mass - momentum) / (fast - faces.backwardSpeed[k]);
            forward[k] = mass - backward[k];
        }
    }

    private void update(Faces faces, int from, int to, double[] surface, double[] discharge) {
        Strip strip = faces.strip;
        double massFromLeft = 0;
        double momentumFromLeft = 0;
        for (int k = from - 1; k < to; k++) {
            double ratio = timeStep * strip.inverseLengths()[k];
            double slow = faces.backwardSpeed[k];
            double fast = faces.forwardSpeed[k];
            double first = backward[k] - 0.5 * (1 + slow * ratio) * monotonizedCentral(backward[k], backward[k + 1]);
            double second = 0.5 * (1 - fast * ratio) * monotonizedCentral(forward[k], forward[k - 1]);
            if (k >= from) {
                int cell = strip.cells()[k];
                surface[cell] -= ratio * (massFromLeft + first + second) / strip.breadths()[k];
                discharge[cell] -= ratio * (momentumFromLeft + first * slow + second * fast);
            }
            massFromLeft = backward[k] - first + forward[k] - second;
            momentumFromLeft = (backward[k] - first) * slow + (forward[k] - second) * fast;
        }
    }
}
