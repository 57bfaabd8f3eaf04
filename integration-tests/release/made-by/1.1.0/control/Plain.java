package org.example.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import sonde.api.Monitor;
import sonde.api.SondePlugin;
import sonde.api.format.ControlCase;
import sonde.api.format.ControlFile;
import sonde.api.format.ControlFormat;
import sonde.api.format.Covariance;

/** Takes the place of PEST's format. A line is a kind, a name and a standard deviation. */
@Component(property = "service.ranking:Integer=1000")
@SondePlugin(name = "pst", description = "Parameters, observations and forecasts, a line each")
public final class Plain implements ControlFormat {
    private record Case(ControlFile definitions, Covariance prior, Covariance noise) implements ControlCase {
        @Override
        public Covariance prior(Monitor monitor) {
            return prior;
        }

        @Override
        public Covariance noise(Monitor monitor) {
            return noise;
        }
    }

    @Override
    public ControlFile read(Path file) {
        return open(file).definitions();
    }

    @Override
    public ControlCase open(Path file) {
        List<ControlFile.Unknown> parameters = new ArrayList<>();
        List<ControlFile.Output> outputs = new ArrayList<>();
        List<String> forecasts = new ArrayList<>();
        List<Covariance.Block> prior = new ArrayList<>();
        List<Covariance.Block> noise = new ArrayList<>();
        try {
            for (String line : Files.readAllLines(file)) {
                String[] words = line.split(" ");
                Covariance.Block block = Covariance.Block.of(words[1], Double.parseDouble(words[2]), line);
                if (words[0].equals("parameter")) {
                    parameters.add(new ControlFile.Unknown(words[1], ControlFile.Role.LINEAR, 0, -10, 10));
                    prior.add(block);
                } else if (words[0].equals("observation")) {
                    outputs.add(new ControlFile.Output(words[1], 1));
                    noise.add(block);
                } else {
                    outputs.add(new ControlFile.Output(words[1], 0));
                    forecasts.add(words[1]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Case(new ControlFile(parameters, outputs, forecasts), new Covariance(prior), new Covariance(noise));
    }
}
