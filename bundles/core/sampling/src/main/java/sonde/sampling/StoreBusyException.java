package sonde.sampling;

import java.nio.file.Path;
import sonde.api.InputException;

/** A store already has a writer. It can still be read. */
public final class StoreBusyException extends InputException {
    private static final long serialVersionUID = 1L;

    StoreBusyException(Path folder) {
        super("Another Sonde is writing to " + folder + ". Wait for it to end, or choose another folder; shards that"
                + " run at once need a folder each.");
    }
}
