package sonde.tsunami.grid;

import java.nio.file.Path;

/**
 * The content of a grid file.
 *
 * @param values one at the centre of each cell of the mesh, NaN where the file has none
 */
public record Grid(Mesh mesh, double[] values) {
    /** Reads a GeoClaw file of type 2 or 3, or an ESRI ASCII grid. */
    public static Grid read(Path file) {
        return GridReader.read(file);
    }
}
