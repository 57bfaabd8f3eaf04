package sonde.parametersensors;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sonde.api.Matrix;
import sonde.api.Monitor;
import sonde.api.model.Distribution;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.study.table.ColumnSites;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.PatternTable;
import sonde.study.table.StudyFiles;
import sonde.study.table.Transform;
import sonde.study.table.Views;
import sonde.text.Phrases;
import sonde.text.table.TextTable;
import sonde.workflow.linear.Priors;
import sonde.workflow.problem.Loader;
import sonde.workflow.problem.Setup;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.Supply;
import sonde.workflow.targets.TargetChoice;

/** Gives a source one more observation for each parameter that the candidates name. It reads the parameter as a target would. */
final class MeasuredParameters implements Setup {
    private static final String KEY = "candidates";
    private static final String NAME = "observation";

    /** By name. They are found in the first source, since test runs lack what says how they are transformed. */
    private @Nullable Map<String, Transform> measured;

    @Override
    public Supply extended(Supply supply, Loader loader) {
        Outline source = supply.outline();
        if (source.parameters().size() == 0) {
            return supply;
        }
        // The workflow reads the same files, and says what there is to say of them.
        StudyFiles files = new StudyFiles(
                loader.study(), loader.files().formats(), loader.files().inputs(), Monitor.SILENT);
        measured = measured == null ? named(source, loader, files) : measured;
        List<String> names = List.copyOf(measured.keySet());
        if (names.isEmpty()) {
            return supply;
        }
        Outline outline = with(source, names);
        if (supply instanceof Supply.OfEnsemble runs) {
            NamedTable parameters = runs.tables().parameters();
            NamedTable observations = runs.tables().observations();
            Matrix values = Transform.view(
                    Views.columns(parameters.values(), parameters.require(names, "the study")),
                    List.copyOf(measured.values()));
            NamedTable wider = new NamedTable(
                    observations.source(),
                    observations.rowNames(),
                    outline.observations(),
                    Views.beside(observations.values(), values),
                    outline.observationSites());
            return new Supply.OfEnsemble(
                    outline, new PairedTables(parameters, wider, runs.tables().dropped()));
        }
        Supply.Linear linear = (Supply.Linear) supply;
        Linearization map = linear.map();
        return new Supply.Linear(
                outline,
                map == null ? null : withRows(map, names, offsets(supply, names, loader, files)),
                linear.ownPrior());
    }

    private static Map<String, Transform> named(Outline source, Loader loader, StudyFiles files) {
        TextTable table = TextTable.read(files.study().path(KEY).orElseThrow(), KEY, List.of(NAME));
        BitSet columns = new BitSet();
        String nameColumn = PatternTable.nameColumn(table, NAME);
        if (table.has(nameColumn)) {
            table.rows().stream()
                    .map(row -> row.text(nameColumn))
                    .filter(pattern ->
                            !pattern.isEmpty() && source.observations().matching(pattern).length == 0)
                    .forEach(pattern ->
                            Arrays.stream(source.parameters().matching(pattern)).forEach(columns::set));
        }
        Map<String, Transform> named = new LinkedHashMap<>();
        if (!columns.isEmpty()) {
            List<Transform> transforms = TargetChoice.of(source, loader.setups(), files)
                    .parameterFacts()
                    .transforms();
            columns.stream().forEach(column -> named.put(source.parameters().get(column), transforms.get(column)));
            note(named, source, loader.monitor());
        }
        return named;
    }

    private static void note(Map<String, Transform> named, Outline source, Monitor monitor) {
        named.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> requireNonNull(named.get(name)), LinkedHashMap::new, Collectors.toList()))
                .forEach((transform, names) -> monitor.note("These candidates measure parameters: "
                        + Phrases.some(names) + ". Their noise and measured values are "
                        + (source.values() == Outline.Values.CHANGES
                                ? "in the Jacobian's units, which are log10 for a log parameter."
                                : transform == Transform.NONE
                                        ? "in the parameter's own unit."
                                        : "those of the parameter's " + transform.word() + ".")));
    }

    private static Outline with(Outline source, List<String> names) {
        ColumnSites sites = source.observationSites();
        return new Outline(
                source.title(),
                source.parameterTitle(),
                source.parameters(),
                NameIndex.of(Lists.joined(source.observations().names(), names), source.title(), "observations"),
                source.description(),
                source.values(),
                source.parameterSites(),
                new ColumnSites(
                        sites.columns().isEmpty() ? List.of() : Lists.joined(sites.columns(), observations(names)),
                        sites.geographic(),
                        sites.units().isEmpty()
                                ? List.of()
                                : Lists.joined(sites.units(), Collections.nCopies(names.size(), ""))));
    }

    private static List<Observation> observations(List<String> names) {
        return names.stream().map(Observation::named).toList();
    }

    /** A Jacobian gives changes from its base run, at which the parameters have their prior means. */
    private static double[] offsets(Supply supply, List<String> names, Loader loader, StudyFiles files) {
        if (supply.outline().values() == Outline.Values.RAW) {
            return new double[names.size()];
        }
        Distribution prior = Priors.find(
                        supply,
                        TargetChoice.of(supply.outline(), loader.setups(), files),
                        null,
                        loader.plugins(),
                        Monitor.SILENT)
                .orElseThrow();
        double[] mean = prior.transform(new double[prior.dimension()]);
        return Arrays.stream(
                        NameIndex.of(prior.names(), "The prior", "parameters").find(names))
                .mapToDouble(column -> column < 0 ? 0 : mean[column])
                .toArray();
    }

    private static Linearization withRows(Linearization map, List<String> names, double[] offsets) {
        ModelDescription description = map.description();
        int[] inputs = Outline.of("the map", description, Outline.Values.RAW)
                .parameters()
                .find(names);
        return new Linearization(
                ModelDescription.of(
                        description.parameters(), Lists.joined(description.observations(), observations(names))),
                new WithUnitRows(map.jacobian(), inputs),
                Lists.joined(map.offset(), offsets));
    }

    /** A matrix with one more row for each of these columns, which has a 1 there. */
    private record WithUnitRows(Matrix above, int[] ones) implements Matrix {
        @Override
        public int rows() {
            return above.rows() + ones.length;
        }

        @Override
        public int columns() {
            return above.columns();
        }

        @Override
        public void copyColumns(int first, int count, double[][] into) {
            above.copyColumns(first, count, Arrays.copyOf(into, above.rows()));
            for (int i = 0; i < ones.length; i++) {
                for (int j = 0; j < count; j++) {
                    into[above.rows() + i][j] = first + j == ones[i] ? 1 : 0;
                }
            }
        }
    }
}
