package sonde.modflow;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import sonde.api.InputException;
import sonde.api.model.Point;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.TextFiles;

/** A grid of layers. Layers, and the cells within each, count from 0. */
final class Grid {
    private final Mesh mesh;
    private final int layers;
    private final int[] domain;
    private final Point origin;
    private final double angle;

    private Grid(GridFile file, Mesh mesh) throws IOException {
        this.mesh = mesh;
        layers = file.count("NLAY");
        domain = file.integers("IDOMAIN", (double) layers * mesh.cells());
        origin = new Point(file.doubles("XORIGIN", 1)[0], file.doubles("YORIGIN", 1)[0]);
        angle = Math.toRadians(file.doubles("ANGROT", 1)[0]);
    }

    static Grid read(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            GridFile file = new GridFile(path, channel);
            return switch (file.kind()) {
                case "DIS" -> new Grid(file, Mesh.Rectangles.read(file));
                case "DISV" -> new Grid(file, Mesh.Polygons.read(file));
                default ->
                    throw new InputException(
                            path + " is a grid of the kind " + Names.quoted(file.kind())
                                    + ", but only DIS and DISV are read. Leave out --grid, and give x and y in the candidates.");
            };
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        }
    }

    Mesh mesh() {
        return mesh;
    }

    int layers() {
        return layers;
    }

    String size() {
        return Phrases.count(layers, "layer") + " of " + mesh.size();
    }

    boolean isActive(int layer, int cell) {
        return domain[layer * mesh.cells() + cell] > 0;
    }

    boolean isActiveInSomeLayer(int cell) {
        return IntStream.range(0, layers).anyMatch(layer -> isActive(layer, cell));
    }

    Point center(int cell) {
        return onMap(mesh.center(cell));
    }

    /** The closed outlines of the area in which some layer is active, and of its holes. */
    List<List<Point>> activeArea() {
        Boundary boundary = new Boundary();
        IntStream.range(0, mesh.cells())
                .filter(this::isActiveInSomeLayer)
                .forEach(cell -> boundary.add(mesh.corners(cell)));
        return boundary.rings().stream()
                .map(ring -> ring.stream().map(this::onMap).toList())
                .toList();
    }

    private Point onMap(Point own) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Point(origin.x() + own.x() * cos - own.y() * sin, origin.y() + own.x() * sin + own.y() * cos);
    }
}
