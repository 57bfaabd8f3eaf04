package sonde.tsunami;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files for tests. */
public final class Fixtures {
    public static final String FAULT_HEADER =
            "id,lon_top_centre_deg,lat_top_centre_deg,depth_top_km,length_km,width_km,strike_deg,dip_deg\n";

    private Fixtures() {}

    public static Path example(String name) {
        return Path.of(System.getProperty("sonde.checkout"), "examples/tsunami", name);
    }

    public static Path shared(String name) {
        Path file = Path.of(System.getProperty("sonde.shared"), name);
        assumeTrue(Files.exists(file), "This test reads " + name + " from ../shared, which is absent.");
        return file;
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
