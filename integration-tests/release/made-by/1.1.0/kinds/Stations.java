package org.example.kinds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.SondePlugin;
import sonde.api.format.LocatedTable;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.api.model.Observation;
import sonde.api.model.Point;

/** A line for each reading: its name, its sensor, x, y, and then its value in each realization. */
@Component(property = "service.ranking:Integer=1000")
@SondePlugin(name = "stations", description = "Readings with their sensors and places")
public final class Stations implements TableFormat {
    private static final int FIRST = 4;

    @Override
    public boolean recognizes(Path file, byte[] head) {
        return file.toString().endsWith(".stations");
    }

    @Override
    public NumericTable read(Path file, String part, Monitor monitor) {
        return read(TableRequest.matrix(file, part), monitor).numbers();
    }

    @Override
    public LocatedTable read(TableRequest request, Monitor monitor) {
        List<List<String>> lines = Lines.of(request.file());
        List<Observation> columns = new ArrayList<>();
        double[][] values = new double[lines.get(0).size() - FIRST][lines.size()];
        for (List<String> line : lines) {
            for (int row = 0; row < values.length; row++) {
                values[row][columns.size()] = Double.parseDouble(line.get(FIRST + row));
            }
            Point place = new Point(Double.parseDouble(line.get(2)), Double.parseDouble(line.get(3)));
            columns.add(new Observation(line.get(0), line.get(1), OptionalDouble.empty(), place));
        }
        List<String> names = columns.stream().map(Observation::name).toList();
        return new LocatedTable(new NumericTable(List.of(), names, Matrix.of(values)), columns, false);
    }
}
