package sonde.shallowwater;

import static sonde.tsunami.grid.Earth.GRAVITY;

/**
 * The arithmetic of a sweep, over the first {@code n} items of each array; results go to the last.
 *
 * <p>The JIT compiler of Java 17 turns a loop into vector instructions only if it is short, has no branch, and reads
 * every array at the same index. So the work is cut into small loops, and neighbours are copied into place. Vector
 * and scalar code round alike, so results do not depend on what has been compiled, or on the processor.
 */
final class Loops {
    private Loops() {}

    /** Each item's right neighbour; the last stands in for its own. */
    static void next(int n, double[] values, double[] out) {
        System.arraycopy(values, 1, out, 0, n - 1);
        out[n - 1] = values[n - 1];
    }

    /** Each item's left neighbour; the first stands in for its own. */
    static void previous(int n, double[] values, double[] out) {
        System.arraycopy(values, 0, out, 1, n - 1);
        out[0] = values[0];
    }

    static void scale(int n, double factor, double[] values, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = factor * values[k];
        }
    }

    static void mean(int n, double[] a, double[] b, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = 0.5 * (a[k] + b[k]);
        }
    }

    static void sum(int n, double[] a, double[] b, double[] c, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = a[k] + b[k] + c[k];
        }
    }

    static void difference(int n, double[] from, double[] to, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = to[k] - from[k];
        }
    }

    static void velocities(
            int n, double[] breadth, double[] depth, double[] along, double[] across, double[] u, double[] v) {
        for (int k = 0; k < n; k++) {
            double inverseSection = 1 / (breadth[k] * depth[k]);
            u[k] = along[k] * inverseSection;
            v[k] = across[k] * inverseSection;
        }
    }

    static void celerities(int n, double[] depth, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = Math.sqrt(GRAVITY * depth[k]);
        }
    }

    /** The greater of the Courant number and the Froude number. */
    static void haste(int n, double[] u, double[] c, double[] ratio, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = Math.max((Math.abs(u[k]) + c[k]) * ratio[k], Math.abs(u[k]) / c[k]);
        }
    }

    static void roeVelocities(int n, double[] uLeft, double[] cLeft, double[] uRight, double[] cRight, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = (cLeft[k] * uLeft[k] + cRight[k] * uRight[k]) / (cLeft[k] + cRight[k]);
        }
    }

    static void slowest(int n, double[] u, double[] c, double[] uRoe, double[] cRoe, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = Math.min(u[k] - c[k], uRoe[k] - cRoe[k]);
        }
    }

    static void fastest(int n, double[] u, double[] c, double[] uRoe, double[] cRoe, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = Math.max(u[k] + c[k], uRoe[k] + cRoe[k]);
        }
    }

    /** The jump in hydrostatic force and the push of the floor, which together follow the slope of the surface. */
    static void pressureJumps(
            int n,
            double[] breadth,
            double[] breadthRight,
            double[] depth,
            double[] left,
            double[] right,
            double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = 0.5 * GRAVITY * (breadth[k] + breadthRight[k]) * depth[k] * (right[k] - left[k]);
        }
    }

    static void addAdvection(int n, double[] qLeft, double[] uLeft, double[] qRight, double[] uRight, double[] jump) {
        for (int k = 0; k < n; k++) {
            jump[k] += qRight[k] * uRight[k] - qLeft[k] * uLeft[k];
        }
    }

    /** Splits the jumps between the eigenvectors (1, speed). {@code forward} comes in holding the jump in discharge. */
    static void separate(int n, double[] slow, double[] fast, double[] momentum, double[] backward, double[] forward) {
        for (int k = 0; k < n; k++) {
            double mass = forward[k];
            double first = (fast[k] * mass - momentum[k]) / (fast[k] - slow[k]);
            backward[k] = first;
            forward[k] = mass - first;
        }
    }

    static void momentum(int n, double[] backward, double[] slow, double[] forward, double[] fast, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = backward[k] * slow[k] + forward[k] * fast[k];
        }
    }

    static void carried(int n, double[] massFlux, double[] velocity, double[] correction, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = massFlux[k] * (velocity[k] + correction[k]);
        }
    }

    static void fill(int n, double[] ratio, double[] breadth, double[] outflow, double[] inflow, double[] surface) {
        for (int k = 0; k < n; k++) {
            surface[k] += ratio[k] * (inflow[k] - outflow[k]) / breadth[k];
        }
    }

    static void subtractDifference(int n, double[] ratio, double[] right, double[] left, double[] state) {
        for (int k = 0; k < n; k++) {
            state[k] -= ratio[k] * (right[k] - left[k]);
        }
    }
}
