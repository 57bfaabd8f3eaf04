package sonde.text.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sonde.api.Monitor;

/** Keeps what a format says of a sheet, since a table may be read where no monitor is at hand. */
final class Remarks implements Monitor {
    private final List<Consumer<Monitor>> said = new ArrayList<>();

    @Override
    public void note(String message) {
        said.add(monitor -> monitor.note(message));
    }

    @Override
    public void warn(String message) {
        said.add(monitor -> monitor.warn(message));
    }

    /** Passes on what has not been passed on before. */
    void tell(Monitor monitor) {
        said.forEach(remark -> remark.accept(monitor));
        said.clear();
    }
}
