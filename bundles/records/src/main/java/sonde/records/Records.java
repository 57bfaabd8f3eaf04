package sonde.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.result.Basis;
import sonde.api.result.Words;
import sonde.api.validate.Metric;
import sonde.engine.problem.Ensemble;
import sonde.engine.problem.Noise;
import sonde.engine.problem.RunFacts;
import sonde.engine.problem.Twins;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.time.Moment;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.problem.ColumnRoles;
import sonde.workflow.problem.LoadedProblem;
import sonde.workflow.problem.Loader;
import sonde.workflow.problem.Source;
import sonde.workflow.screening.ColumnPlan;
import sonde.workflow.screening.Screened;
import sonde.workflow.source.Outline;
import sonde.workflow.source.PairedTables;
import sonde.workflow.source.RunWeighting;
import sonde.workflow.targets.PriorFacts;

/** Records of a network, whose every column is both a target and a candidate. */
@Component(property = "service.ranking:Integer=10")
@SondePlugin(name = "records", description = "Records of a network (--snapshots FILE)")
@Designate(ocd = Records.Keys.class)
public final class Records implements Source {
    private static final Words WORDS = new Words("station", "record");

    /** Records hold their instruments' error already, so unless more is given they get next to none. */
    private static final String AS_RECORDED = "0.0001%+1e-30";

    /** Just over that share. */
    private static final double NOISELESS = 1.01e-6;

    private static final List<String> FOR_RUNS = List.of(
            "parameters",
            "observations",
            "ensemble",
            "jacobian",
            "pst",
            "model",
            "prior",
            "surrogate",
            "fix",
            "test-parameters",
            "test-observations",
            "test-ensemble");

    @ObjectClassDefinition(name = "Records")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description =
                        "Records of a network, a row a time and a column a station, in place of an ensemble. Several files are joined",
                required = false)
        String[] snapshots();

        @AttributeDefinition(
                name = Settings.FILE,
                description = "Held-out records, such as later years",
                required = false)
        String[] testSnapshots();

        @AttributeDefinition(
                name = "PERIOD",
                description = "Make a record of the means of each hour, day, week, month, year or such as 15min",
                required = false)
        String every();

        @AttributeDefinition(
                name = "CYCLE",
                description = "What is known without any station: auto (the default), none, year or day",
                required = false)
        String seasons();
    }

    @Override
    public void check(Settings study) {
        if (!study.has(RecordFile.KEY)) {
            throw study.has(RecordFile.TEST_KEY)
                    ? study.invalid(
                            RecordFile.TEST_KEY,
                            "checks what is learned from earlier records. Give those with --snapshots FILE")
                    : study.invalid(
                            study.has(Period.KEY) ? Period.KEY : "seasons",
                            "is for records. Give them with --snapshots FILE, or leave it out");
        }
        for (String key : FOR_RUNS) {
            if (study.has(key) || !study.table(key).values().isEmpty()) {
                throw new InputException(Names.quoted(key)
                        + " is for the runs of a model, and cannot be given together with 'snapshots'. Remove one.");
            }
        }
        PriorFacts.requireNotAsked(study);
    }

    @Override
    public Settings defaults() {
        return Settings.EMPTY.with("fold-order", "blocks").with("noise", AS_RECORDED);
    }

    @Override
    public LoadedProblem load(Loader loader) {
        if (!loader.demands().needs().contains(Metric.Need.TARGETS)) {
            throw new InputException(
                    "This criterion judges simulated realizations, and a record has none. Give an ensemble (--observations FILE or --ensemble DIR), or a model to run.");
        }
        Seasons seasons = new Seasons(loader);
        DatedTable given = new RecordFile(loader.files(), RecordFile.KEY, List.of()).inOrder();
        RunWeighting weighting = RunWeighting.of(paired(given.table()), loader.files());
        Outline outline = Outline.of(weighting.tables(), Outline.UNDESCRIBED);
        ColumnRoles roles = loader.roles(outline);
        RecordScreening screening = new RecordScreening(
                loader.screening(), loader.study().as(CommonKeys.class).seed());
        ScreenedRecords records = screening.ofTraining(
                given.narrowedTo(weighting.tables().observations()),
                ColumnPlan.of(outline, roles.targets(), roles.sensors(), List.of()),
                roles.noiseFloors());
        Screened screened = records.screened();
        ColumnPlan plan = screened.plan();
        ColumnRoles kept = roles.withTargetsAtSensors().after(screened, loader.monitor());
        if (loader.study().text("noise").orElseThrow().equals(AS_RECORDED)
                && kept.noises().origins(kept.sensors().columns()).contains("--noise")) {
            loader.monitor()
                    .note(
                            "Where no noise is given, the records are taken as they stand, with the error that their instruments had.");
        }
        Ensemble test = null;
        long gaps = records.gaps().count();
        DatedTable later = null;
        if (loader.study().has(RecordFile.TEST_KEY)) {
            DatedTable all = new RecordFile(
                            loader.files(), RecordFile.TEST_KEY, given.table().rowNames())
                    .inOrder();
            warnOfOverlap(all, given, loader.monitor());
            RunWeighting ofTest = RunWeighting.ofTest(paired(all.table()), loader.files());
            RecordScreening.TestRecords marked =
                    screening.ofTest(ofTest.tables().observations(), screened);
            test = plan.view(paired(marked.table()), ofTest.facts(paired(marked.table()), Basis.RECORDS, WORDS), null);
            // These, too, call for scoring value by value.
            gaps += marked.gaps();
            later = all.narrowedTo(marked.table());
        }
        DatedTable learned = given.narrowedTo(screened.tables().observations());
        RunFacts rows = weighting.facts(screened.tables(), Basis.RECORDS, WORDS);
        Ensemble ensemble = plan.view(
                screened.tables(),
                new RunFacts(rows.basis(), rows.words(), rows.names(), rows.weights(), learned.families()),
                gaps == 0 ? null : records.gaps().of(plan.parameters(), plan.readings(), plan.parameterTransforms()));
        Twins twins = twins(screened, kept.noise(screened::readingSizes));
        return seasons.removed(
                loader.ofRuns(screened, kept, ensemble.withTwins(twins), test, null, Optional.empty()), learned, later);
    }

    /** A station that has next to no noise is its own estimate. */
    private static Twins twins(Screened screened, Noise noise) {
        ColumnPlan plan = screened.plan();
        int[] targets = new int[plan.parameterTransforms().size()];
        Arrays.fill(targets, -1);
        IntStream.range(0, plan.parameters().length).forEach(j -> targets[plan.parameters()[j]] = j);
        return new Twins(
                IntStream.range(0, plan.readings().length)
                        .map(i -> Math.sqrt(noise.between(i, i)) <= NOISELESS * screened.readingSizes()[i] + 1e-29
                                ? targets[plan.readings()[i]]
                                : -1)
                        .toArray(),
                target -> plan.parameterTransforms().get(plan.parameters()[target])::apply);
    }

    private static void warnOfOverlap(DatedTable test, DatedTable known, Monitor monitor) {
        Set<Moment> learned = Set.copyOf(known.times());
        List<String> shared = IntStream.range(0, test.times().size())
                .filter(i -> learned.contains(test.times().get(i)))
                .mapToObj(test.table().rowNames()::get)
                .toList();
        if (!shared.isEmpty()) {
            monitor.warn(test.table().source() + " repeats records of "
                    + known.table().source() + ", which flatters the validated error: " + Phrases.some(shared) + ".");
        }
    }

    private static PairedTables paired(NamedTable table) {
        return new PairedTables(table, table, List.of());
    }

    @Override
    public Optional<NamedTable> cases(StudyFiles files, String key) {
        return Optional.of(new RecordFile(files, key, List.of()).cases());
    }

    @Override
    public boolean measuresAll() {
        return true;
    }
}
