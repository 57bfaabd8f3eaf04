package sonde.darcy;

import java.util.Arrays;
import java.util.stream.IntStream;
import sonde.api.model.RunFailedException;

/**
 * Linear finite elements for div(k grad u) = 0, with u = 0 on the left, no flow on the right, a unit outflow at the
 * bottom and a given inflow at the top. Several threads may use it at once.
 *
 * <p>In a right triangle the ends of the hypotenuse are not coupled, and each leg conducts half the triangle's
 * permeability. So the stencil has five points.
 */
final class PressureSolver {
    private static final int FIXED = -1;

    private final Mesh mesh;
    private final int[] unknownOfNode;
    private final int[] nodeOfUnknown;
    private final FactorPattern pattern;
    private final SparseCholesky cholesky;

    /** For each node with an unknown, the entry that couples it to that neighbor, if the neighbor has one too. */
    private final int[] westEntry;

    private final int[] southEntry;

    PressureSolver(Mesh mesh) {
        this.mesh = mesh;
        int[] free = IntStream.range(0, mesh.nodes())
                .filter(node -> mesh.column(node) > 0)
                .toArray();
        nodeOfUnknown = NestedDissection.order(mesh, free);
        unknownOfNode = new int[mesh.nodes()];
        Arrays.fill(unknownOfNode, FIXED);
        for (int unknown = 0; unknown < free.length; unknown++) {
            unknownOfNode[nodeOfUnknown[unknown]] = unknown;
        }
        pattern = FactorPattern.of(
                Arrays.stream(nodeOfUnknown).mapToObj(this::neighbors).toArray(int[][]::new));
        cholesky = new SparseCholesky(pattern);
        westEntry = new int[mesh.nodes()];
        southEntry = new int[mesh.nodes()];
        for (int node : free) {
            westEntry[node] = entry(node, node - 1);
            southEntry[node] = entry(node, node - mesh.side());
        }
    }

    /** A step east from the last column lands on the first, which is fixed, so rows need no check of their own. */
    private boolean isFree(int node) {
        return node >= 0 && node < mesh.nodes() && unknownOfNode[node] != FIXED;
    }

    private int[] neighbors(int node) {
        return IntStream.of(node - 1, node + 1, node - mesh.side(), node + mesh.side())
                .filter(this::isFree)
                .map(neighbor -> unknownOfNode[neighbor])
                .toArray();
    }

    private int entry(int node, int neighbor) {
        return isFree(neighbor) ? pattern.entry(unknownOfNode[node], unknownOfNode[neighbor]) : FIXED;
    }

    /**
     * The pressure at each node.
     *
     * @param permeability at each node; a triangle has the mean of its corners
     * @param inflow at each node of the top edge
     */
    double[] solve(double[] permeability, double[] inflow) throws RunFailedException {
        double[] matrix = new double[pattern.rows().length];
        for (int row = 0; row < mesh.side(); row++) {
            assembleRow(row, permeability, matrix);
        }
        double[] solution = load(inflow);
        if (!cholesky.solve(matrix, solution)) {
            throw new RunFailedException("the permeabilities differ too much for the flow equations to be solved");
        }
        double[] pressure = new double[mesh.nodes()];
        for (int unknown = 0; unknown < solution.length; unknown++) {
            pressure[nodeOfUnknown[unknown]] = solution[unknown];
        }
        return pressure;
    }

    /** Adds the edges that run west and south from a row's nodes. Each is a leg of one triangle or of two. */
    private void assembleRow(int row, double[] k, double[] matrix) {
        int side = mesh.side();
        for (int column = 1; column < side; column++) {
            int node = mesh.node(row, column);
            int west = node - 1;
            int south = node - side;
            double above = row < side - 1 ? k[west] + k[node] + k[node + side] : 0;
            double below = row > 0 ? k[west] + k[node] + k[south - 1] : 0;
            connect(node, west, westEntry[node], (above + below) / 6, matrix);
            if (row > 0) {
                double left = k[south] + k[node] + k[south - 1];
                double right = column < side - 1 ? k[south] + k[node] + k[node + 1] : 0;
                connect(node, south, southEntry[node], (left + right) / 6, matrix);
            }
        }
    }

    private void connect(int node, int neighbor, int entry, double conductance, double[] matrix) {
        matrix[pattern.start()[unknownOfNode[node]]] += conductance;
        if (entry != FIXED) {
            matrix[pattern.start()[unknownOfNode[neighbor]]] += conductance;
            matrix[entry] = -conductance;
        }
    }

    /** The edges' mass matrix times their flux. */
    private double[] load(double[] inflow) {
        int last = mesh.side() - 1;
        double[] load = new double[nodeOfUnknown.length];
        for (int column = 1; column <= last; column++) {
            double west = inflow[column - 1] + 2 * inflow[column];
            double east = column < last ? 2 * inflow[column] + inflow[column + 1] : 0;
            load[unknownOfNode[mesh.node(last, column)]] = (west + east) * mesh.spacing() / 6;
            load[unknownOfNode[mesh.node(0, column)]] = -mesh.length(column);
        }
        return load;
    }
}
