package sonde.pest.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.ControlCase;
import sonde.api.format.ControlFile;
import sonde.api.format.Covariance;
import sonde.pest.syntax.PestLine;

/** A PEST control file, and through it the files that it names. */
public final class PestCase implements ControlCase {
    /** The key by which the model and its prior find the control file. */
    public static final String KEY = "control";

    /**
     * A template or an instruction file, and the model's file that it writes or reads, as they are spelled.
     *
     * @param line where they are named
     */
    public record FilePair(PestLine line, String pestFile, String modelFile) {}

    private static final List<String> PAIR_COLUMNS = List.of("pest_file", "model_file");

    private final Path file;
    private final List<PestParameter> parameters;
    private final List<PestObservation> observations;
    private final PestOptions options;
    private final Map<String, List<PestLine>> sections;
    private final Set<Path> opened;
    private final List<String> warnings;

    PestCase(
            Path file,
            Definitions definitions,
            PestOptions options,
            Map<String, List<PestLine>> sections,
            List<Path> tables,
            List<String> warnings) {
        this.file = file;
        this.parameters = definitions.parameters();
        this.observations = definitions.observations();
        this.options = options;
        this.sections = sections;
        this.opened = new LinkedHashSet<>(tables);
        this.warnings = warnings;
    }

    public static PestCase read(Path file) {
        return PstReader.read(file);
    }

    public Path file() {
        return file;
    }

    public List<PestParameter> parameters() {
        return parameters;
    }

    public List<PestParameter> adjustable() {
        return parameters.stream().filter(PestParameter::isAdjustable).toList();
    }

    public List<String> observationNames() {
        return observations.stream().map(PestObservation::name).toList();
    }

    public PestOptions options() {
        return options;
    }

    /** The commands of one run, in order. Where a parameter has a later one for its derivatives, the first runs alone. */
    public List<PestLine> commands() {
        List<PestLine> all = section("model command line");
        boolean alternatives = parameters.stream().anyMatch(parameter -> parameter.command() > 1);
        return alternatives ? all.stream().limit(1).toList() : all;
    }

    /** The templates and the instruction files. Their own first lines tell them apart. */
    public List<FilePair> modelFiles() {
        List<FilePair> pairs = new ArrayList<>();
        for (String name : List.of("model input/output", "model input", "model output")) {
            Stream<PstRow> own = section(name).stream().map(line -> PstRow.of(line, PAIR_COLUMNS, line.words()));
            Stream<PstRow> external = section(name + " external").stream()
                    .flatMap(line ->
                            ExternalTable.read(line, PAIR_COLUMNS, PAIR_COLUMNS, (table, header) -> open(table))
                                    .stream());
            Stream.concat(own, external).map(PestCase::pair).forEach(pairs::add);
        }
        return pairs;
    }

    private static FilePair pair(PstRow row) {
        if (PAIR_COLUMNS.stream().map(row::text).anyMatch(String::isEmpty)) {
            throw row.invalid("two files are needed: a template or an instruction file, and then the model's");
        }
        return new FilePair(row.line(), row.text("pest_file"), row.text("model_file"));
    }

    @Override
    public ControlFile definitions() {
        return new ControlFile(
                parameters.stream().map(PestParameter::unknown).toList(),
                observations.stream()
                        .map(each -> new ControlFile.Output(each.name(), each.weight()))
                        .toList(),
                options.forecasts());
    }

    @Override
    public Map<String, Double> values() {
        return observations.stream()
                .filter(each -> Double.isFinite(each.value()))
                .collect(Collectors.toMap(PestObservation::name, PestObservation::value));
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> constraints() {
        return observations.stream()
                .filter(PestObservation::isConstraint)
                .map(PestObservation::name)
                .toList();
    }

    @Override
    public Covariance noise(Monitor monitor) {
        return StatedNoise.of(this, observations, monitor);
    }

    @Override
    public Covariance prior(Monitor monitor) {
        return prior(Optional.empty(), monitor);
    }

    /** The prior, with a file in place of the one that {@code ++parcov} may name. */
    public Covariance prior(Optional<Path> covariance, Monitor monitor) {
        return StatedPrior.of(this, covariance, monitor);
    }

    @Override
    public Settings model() {
        return commands().isEmpty()
                ? Settings.EMPTY
                : Settings.EMPTY
                        .with("name", "pest")
                        .with(KEY, file.toAbsolutePath().toString());
    }

    @Override
    public List<Path> files() {
        return List.copyOf(opened);
    }

    List<PestLine> section(String name) {
        return sections.getOrDefault(name, List.of());
    }

    void open(Path other) {
        opened.add(other);
    }

    /** As messages show it where the whole path would be in the way. */
    String name() {
        return String.valueOf(file.getFileName());
    }
}
