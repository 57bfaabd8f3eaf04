package sonde.modflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sonde.api.InputException;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Backdrop;
import sonde.api.model.Point;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.text.table.TextTable;
import sonde.workflow.problem.Setup;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;
import sonde.workflow.targets.TargetFacts;

/** Puts whatever names a cell at that cell's center. */
final class Placing implements Setup {
    /** As PstFrom names the cells of an array. */
    private static final Pattern CELL =
            Pattern.compile("(?i)(?:^|_)i:(\\d{1,9})(?:\\.0)?_j:(\\d{1,9})(?:\\.0)?(?:_|$)");

    private final Path file;
    private final Grid grid;
    private final Monitor monitor;
    private boolean used;

    Placing(Path file, Grid grid, Monitor monitor) {
        this.file = file;
        this.grid = grid;
        this.monitor = monitor;
    }

    @Override
    public TextTable table(String key, TextTable given) {
        CellColumns cells = new CellColumns(given, file, grid);
        List<InputException> faults = new ArrayList<>();
        for (TextTable.Row row : given.rows()) {
            try {
                used |= cells.place(row).isPresent();
            } catch (InputException e) {
                faults.add(e);
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults.get(0).getMessage()
                    + (faults.size() > 1 ? " Of the other rows, " + (faults.size() - 1) + " fail too." : ""));
        }
        used |= given.has("x");
        return cells.names().isEmpty() ? given : given.withPlaces(cells::place).without(cells.names());
    }

    @Override
    public void describeTargets(Outline source, TargetFacts parameters, TargetFacts forecasts, BitSet unknowns) {
        placeByNames(source.parameters(), parameters::placeIfUnplaced);
        placeByNames(source.observations(), forecasts::placeIfUnplaced);
    }

    @Override
    public void readNames(Readings readings) {
        placeByNames(readings.names(), readings.sites()::describe);
    }

    /** An array holds its inactive cells too, so those are no fault here. */
    private void placeByNames(NameIndex names, BiConsumer<Integer, Point> place) {
        for (int column = 0; column < names.size(); column++) {
            Matcher indexes = CELL.matcher(names.get(column));
            if (indexes.find()) {
                int cell = grid.mesh().cell(Integer.parseInt(indexes.group(1)), Integer.parseInt(indexes.group(2)));
                if (cell < 0) {
                    throw new InputException(Names.quoted(names.get(column)) + " names a cell outside " + file
                            + ", which has " + grid.size() + ". Check that it is this model's grid.");
                }
                used = true;
                place.accept(column, grid.center(cell));
            }
        }
    }

    @Override
    public void describeReadings(Outline source, Readings readings, int[] forecasts) {
        if (!used) {
            monitor.warn("Nothing is placed in " + file + ". Give the candidates columns row and column, or cell.");
        }
    }

    @Override
    public Optional<Backdrop> backdrop() {
        List<List<Point>> rings = grid.activeArea();
        DoubleSummaryStatistics x =
                rings.stream().flatMap(List::stream).mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y =
                rings.stream().flatMap(List::stream).mapToDouble(Point::y).summaryStatistics();
        return rings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Backdrop(
                        "",
                        new Point(x.getMin(), y.getMin()),
                        new Point(x.getMax(), y.getMax()),
                        Matrix.of(new double[1][0]),
                        "Active cells",
                        rings));
    }
}
