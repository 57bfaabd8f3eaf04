package sonde.api.model;

import java.util.List;
import sonde.api.Matrix;

/**
 * What a map shows beneath the sensors: a gridded field, and outlines over it.
 *
 * @param label the field and its unit, such as {@code Elevation (m)}
 * @param southWest the outer corner of the first cell
 * @param northEast the outer corner of the last cell
 * @param cells the field; the first row is the southernmost
 * @param outlineLabel what the outlines are, such as {@code Fault patches}
 * @param outlines closed polygons
 */
public record Backdrop(
        String label,
        Point southWest,
        Point northEast,
        Matrix cells,
        String outlineLabel,
        List<List<Point>> outlines) {}
