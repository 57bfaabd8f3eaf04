package sonde.workflow.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.SiteMap;
import sonde.api.result.Result;
import sonde.api.result.ResultWriter;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Globs;
import sonde.text.Names;
import sonde.text.OutputFiles;
import sonde.workflow.keys.ProcedureKeys;

/** The result writers that a study asks for, by the names of their files. */
public final class Writers {
    private static final String KEY = "write";

    private static final Pattern PLAIN_NAME = Pattern.compile("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*");

    private final Settings study;
    private final Map<String, Chosen<ResultWriter>> byFile = new LinkedHashMap<>();

    /** @param study with its defaults filled in */
    public Writers(StudyPlugins plugins, Settings study, Monitor monitor) {
        this.study = study;
        if (study.as(ProcedureKeys.class).report()) {
            plugins.find(Kind.WRITER, plugins.defaultOf(Kind.WRITER))
                    .ifPresentOrElse(
                            this::add, () -> monitor.note("No report is written, because its bundle is not running."));
        }

        for (String name : Globs.patterns(study, KEY)) {
            add(plugins.choose(Kind.WRITER, Settings.EMPTY, name));
        }
    }

    private void add(Chosen<ResultWriter> writer) {
        String file = writer.call(ResultWriter::fileName);
        if (!isFree(file)) {
            throw writer.fault(
                    "would write " + Names.quoted(file) + ", which is no plain name or is one of Sonde's own");
        }
        for (Map.Entry<String, Chosen<ResultWriter>> other : byFile.entrySet()) {
            if (other.getKey().equalsIgnoreCase(file)
                    && !other.getValue().name().equals(writer.name())) {
                throw new InputException("The writers '" + other.getValue().name() + "' and '" + writer.name()
                        + "' would both write " + Names.quoted(file) + ". Leave one out of --write.");
            }
        }
        byFile.put(file, writer);
    }

    /** Whether a writer may have this name for its file. */
    static boolean isFree(String file) {
        return PLAIN_NAME.matcher(file).matches() && !ResultFiles.STANDARD.contains(file.toLowerCase(Locale.ROOT));
    }

    List<String> fileNames() {
        return List.copyOf(byFile.keySet());
    }

    void check(SiteMap sites) {
        byFile.values()
                .forEach(writer ->
                        writer.guarded(ResultWriter.class, writer.service()).check(sites, study));
    }

    void write(Result result, OutputFiles files) {
        byFile.forEach((file, writer) -> files.binary(
                file,
                out -> writer.guarded(ResultWriter.class, writer.service()).write(result, out)));
    }
}
