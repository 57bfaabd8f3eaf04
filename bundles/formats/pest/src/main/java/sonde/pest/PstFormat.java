package sonde.pest;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import sonde.api.SondePlugin;
import sonde.api.format.ControlFile;
import sonde.api.format.ControlFormat;
import sonde.text.TextFiles;

/** The control file of PEST and PEST++. */
@Component
@SondePlugin(name = "pst", description = "A PEST control file, version 1 or 2")
public final class PstFormat implements ControlFormat {
    @Override
    public ControlFile read(Path file) {
        PstReader reader = new PstReader(file);
        try (BufferedReader lines = TextFiles.reader(file)) {
            lines.lines().forEachOrdered(reader::accept);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        return reader.result();
    }
}
