package org.example.kinds;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.SondePlugin;
import sonde.api.format.RegionFormat;
import sonde.api.model.Point;
import sonde.api.model.Region;

/** A line for each region: its name, and its west, south, east and north edges. */
@Component(property = "service.ranking:Integer=1000")
@SondePlugin(name = "boxes", description = "Rectangles")
public final class Boxes implements RegionFormat {
    @Override
    public boolean recognizes(Path file, byte[] head) {
        return file.toString().endsWith(".boxes");
    }

    @Override
    public List<Area> read(Path file, Monitor monitor) {
        return Lines.of(file).stream().map(Boxes::area).toList();
    }

    private static Area area(List<String> line) {
        double[] edge = line.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
        Point low = new Point(edge[0], edge[1]);
        Point high = new Point(edge[2], edge[3]);
        List<Point> ring = List.of(low, new Point(high.x(), low.y()), high, new Point(low.x(), high.y()), low);
        return new Area(
                new Region(line.get(0), List.of(ring)),
                at -> low.x() <= at.x() && at.x() <= high.x() && low.y() <= at.y() && at.y() <= high.y());
    }
}
