package org.example.kinds;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.SiteMap;
import sonde.api.result.Result;
import sonde.api.result.ResultWriter;

/** Writes each figure that a writer is given on a line of its own, so that a change in any of them shows. */
@Component
@SondePlugin(name = "everything", description = "Every figure of the result")
public final class Everything implements ResultWriter {
    @Override
    public String fileName() {
        return "everything.csv";
    }

    @Override
    public void check(SiteMap sites, Settings study) {
        if (study.has("budget")) {
            throw new InputException("everything takes no budget for " + sites.candidates().size() + " candidates.");
        }
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("figure,value\n");
        add(text, "command", result.command());
        add(text, "approach", result.approach());
        add(text, "realizations", result.realizations());
        add(text, "candidates", result.sites().candidates().size());
        add(text, "measure", result.measure());
        add(text, "priorTrace", result.priorTrace());
        add(text, "designs", result.designs());
        add(text, "randomDesigns", result.randomDesigns());
        add(text, "candidateWorth", result.candidateWorth());
        add(text, "ceiling", result.ceiling());
        add(text, "learningCurve", result.learningCurve());
        add(text, "targets", result.targets());
        add(text, "chains", result.chains());
        add(text, "hasVerdict", !result.verdict().isEmpty());
        add(text, "sensorsAskedFor", result.settings().text("sensors").orElse(""));
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void add(StringBuilder text, String path, Object value) throws IOException {
        if (value instanceof Settings settings) {
            for (var entry : settings.values().entrySet()) {
                add(text, path + "/" + entry.getKey(), entry.getValue().items());
            }
        } else if (value instanceof List<?> items) {
            add(text, path, items.toArray());
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                add(text, path + "/" + i, Array.get(value, i));
            }
        } else if (value instanceof Record) {
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                try {
                    add(text, path + "/" + part.getName(), part.getAccessor().invoke(value));
                } catch (ReflectiveOperationException e) {
                    throw new IOException(e);
                }
            }
        } else {
            text.append(path).append(',').append(value).append('\n');
        }
    }
}
