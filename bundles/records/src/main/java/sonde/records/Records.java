package sonde.records;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.result.Basis;
import sonde.api.result.Words;
import sonde.api.validate.Metric;
import sonde.engine.problem.Ensemble;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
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
                description = "Records of a network, a row a time and a column a station, in place of an ensemble",
                required = false)
        String snapshots();

        @AttributeDefinition(
                name = Settings.FILE,
                description = "Held-out records, such as later years",
                required = false)
        String testSnapshots();
    }

    @Override
    public void check(Settings study) {
        if (!study.has(RecordFile.KEY)) {
            throw study.invalid(
                    RecordFile.TEST_KEY,
                    "checks what is learned from earlier records. Give those with --snapshots FILE");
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
        RunWeighting weighting = RunWeighting.of(
                paired(RecordFile.inOrder(loader.files(), RecordFile.KEY).orElseThrow()), loader.files());
        Outline outline = Outline.of(weighting.tables(), Outline.UNDESCRIBED);
        ColumnRoles roles = loader.roles(outline);
        RecordScreening screening = new RecordScreening(
                loader.screening(), loader.study().as(CommonKeys.class).seed());
        ScreenedRecords records = screening.ofTraining(
                weighting.tables().observations(),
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
        NamedTable later =
                RecordFile.inOrder(loader.files(), RecordFile.TEST_KEY).orElse(null);
        if (later != null) {
            RunWeighting ofTest = RunWeighting.ofTest(paired(later), loader.files());
            RecordScreening.TestRecords marked =
                    screening.ofTest(ofTest.tables().observations(), screened);
            test = plan.view(paired(marked.table()), ofTest.facts(paired(marked.table()), Basis.RECORDS, WORDS), null);
            // These, too, call for scoring value by value.
            gaps += marked.gaps();
        }
        Ensemble ensemble = plan.view(
                screened.tables(),
                weighting.facts(screened.tables(), Basis.RECORDS, WORDS),
                gaps == 0 ? null : records.gaps().of(plan.parameters(), plan.readings(), plan.parameterTransforms()));
        return loader.ofRuns(screened, kept, ensemble, test, null, Optional.empty());
    }

    private static PairedTables paired(NamedTable table) {
        return new PairedTables(table, table, List.of());
    }

    @Override
    public Optional<NamedTable> cases(StudyFiles files, String key) {
        return RecordFile.read(files, key);
    }

    @Override
    public boolean measuresAll() {
        return true;
    }
}
