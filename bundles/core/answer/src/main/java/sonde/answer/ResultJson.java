package sonde.answer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Point;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Answer;
import sonde.api.result.Approach;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Ceiling;
import sonde.api.result.Dropped;
import sonde.api.result.Exceedance;
import sonde.api.result.LearningPoint;
import sonde.api.result.Measure;
import sonde.api.result.PredictorChoice;
import sonde.api.result.RandomDesigns;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.api.result.Worth;
import sonde.text.Json;
import sonde.text.Numbers;
import sonde.text.TextFiles;

/** The tree of result.json. Fields may be added, and none may change: programs read them. */
public final class ResultJson {
    private static final int FORMAT = 1;
    private static final String WRITERS_FILES = "writer_files";

    private static final String DIGESTS = "digests";

    private ResultJson() {}

    /** How a stored result chose its design. */
    public record Choice(Map<String, List<String>> settings, List<String> digests) {}

    /** An object under construction, whose keys keep their order. */
    private record Fields(Map<String, @Nullable Object> map) {
        Fields() {
            this(new LinkedHashMap<>());
        }

        Fields with(String key, @Nullable Object value) {
            map.put(key, value);
            return this;
        }
    }

    /** For a comparison, the fields of a single design are those of the first. */
    public static Object of(
            ResultValue result, List<String> digests, List<String> writersFiles, Map<String, Object> provenance) {
        Approach approach = result.approach();
        Measure measure = result.measure();
        Fields root = new Fields()
                .with("format", FORMAT)
                .with("command", result.command())
                .with("criterion", approach.criterion())
                .with("search", approach.search())
                .with("estimator", measure == null ? approach.estimator() : null)
                .with("shrinkage", measure == null ? approach.shrinkage() : null)
                .with("ridge", approach.ridge())
                .with("predictor", predictor(approach.predictor()))
                .with(
                        "realizations",
                        new Fields()
                                .with("used", result.realizations().used())
                                .with("dropped", dropped(result.realizations().dropped()))
                                .with("effective", result.circumstances().effectiveRuns())
                                .with(DIGESTS, digests)
                                .map())
                .with("dropped_columns", dropped(result.realizations().droppedColumns()))
                .with("measure", measure(measure))
                .with("prior_trace", known(result.priorTrace()));
        List<Object> designs = result.findings().designs().stream()
                .<Object>map(each -> design(
                                each,
                                result.siteDetails(),
                                new Fields().with("name", each.design().name()))
                        .map())
                .toList();
        design(result.findings().lead(), result.siteDetails(), root)
                .with(
                        "thresholds",
                        result.thresholds().stream().map(ResultJson::threshold).toList());
        result.findings().addenda().forEach(each -> each.fields().forEach(root::with));
        return root.with("designs", designs.size() > 1 ? designs : null)
                .with("random_designs", random(result.randomDesigns()))
                .with("ceiling", ceiling(result.ceiling()))
                .with("stand_ins", standIns(result.candidateWorth()))
                .with("learning_curve", curve(result.learningCurve()))
                .with("chains", chains(result.chains()))
                .with("verdict", result.verdict())
                .with("warnings", result.warnings())
                .with("notes", result.notes())
                .with(WRITERS_FILES, writersFiles)
                .with("provenance", provenance)
                .map();
    }

    /** The files that the writers of a parsed result wrote. */
    public static List<String> writersFiles(@Nullable Object tree) {
        return tree instanceof Map<?, ?> root && root.get(WRITERS_FILES) instanceof List<?> names
                ? texts(names)
                : List.of();
    }

    /** Empty unless the file is a result that has chosen a design from runs. */
    public static Optional<Choice> choice(Path file) {
        if (!(Json.parse(TextFiles.read(file)) instanceof Map<?, ?> root
                && root.get("realizations") instanceof Map<?, ?> runs
                && runs.get(DIGESTS) instanceof List<?> digests
                && !digests.isEmpty()
                && root.get("provenance") instanceof Map<?, ?> provenance
                && provenance.get("settings") instanceof Map<?, ?> stored)) {
            return Optional.empty();
        }
        Map<String, List<String>> settings = new HashMap<>();
        stored.forEach((key, value) ->
                settings.put(String.valueOf(key), texts(value instanceof List<?> items ? items : List.of(value))));
        return Optional.of(new Choice(settings, texts(digests)));
    }

    private static List<String> texts(List<?> items) {
        return items.stream().map(String::valueOf).toList();
    }

    private static Object answer(Answer answer) {
        return new Fields()
                .with("metric", answer.metric())
                .with("unit", answer.unit())
                .with("today", answer.today())
                .with("with_design", answer.withDesign())
                .with("gain", answer.gain().share())
                .with("low", known(answer.gain().low()))
                .with("high", known(answer.gain().high()))
                .with("confirmed", answer.confirmed())
                .with("perfect", known(answer.perfect()))
                .map();
    }

    private static Object threshold(Exceedance each) {
        return new Fields()
                .with("target", each.threshold().target())
                .with("side", each.threshold().side().name().toLowerCase(Locale.ROOT))
                .with("value", each.threshold().value())
                .with("prior_probability", known(each.priorProbability()))
                .with("probability", known(each.probability()))
                .map();
    }

    private static List<Object> dropped(List<Dropped> dropped) {
        return dropped.stream()
                .<Object>map(each -> new Fields()
                        .with("name", each.name())
                        .with("reason", each.reason())
                        .map())
                .toList();
    }

    private static Fields design(Findings.Judged judged, SiteDetails details, Fields into) {
        ScoredDesign design = judged.design();
        return into.with("answer", answer(judged.answer()))
                .with("posterior_trace", known(design.trace()))
                .with("cost", design.cost())
                .with(
                        "sensors",
                        design.steps().stream()
                                .map(step -> sensor(step, details))
                                .toList())
                .with("validation", validation(design.validation()))
                .with("worth", worth(design.worth()))
                .with("refinement", judged.kept().map(ResultJson::refinement).orElse(null));
    }

    private static Object refinement(Findings.Kept kept) {
        return new Fields()
                .with("kept", kept.own() ? "refined" : "linear")
                .with("error_ratio", known(kept.errorRatio()))
                .map();
    }

    private static @Nullable Double known(double figure) {
        return Double.isNaN(figure) ? null : figure;
    }

    private static @Nullable Object measure(@Nullable Measure measure) {
        return measure == null
                ? null
                : new Fields()
                        .with("name", measure.name())
                        .with("with_none", measure.withNone())
                        .with("with_all", known(measure.withAll()))
                        .map();
    }

    private static @Nullable Object worth(@Nullable Worth worth) {
        return worth == null
                ? null
                : new Fields()
                        .with("trace", worth.trace())
                        .with("standard_error", worth.standardError())
                        .with("rough", worth.rough())
                        .with("traces", worth.traces())
                        .with("standard_errors", worth.standardErrors())
                        .with("rough_from", worth.rough() ? worth.roughFrom() : null)
                        .map();
    }

    private static @Nullable Object predictor(@Nullable PredictorChoice predictor) {
        if (predictor == null) {
            return null;
        }
        Fields fields = new Fields().with("name", predictor.name());
        predictor.settings().values().forEach((key, value) -> {
            List<Object> items = value.items().stream().map(ResultJson::typed).toList();
            fields.with(key, items.size() == 1 ? items.get(0) : items);
        });
        return fields.map();
    }

    private static Object typed(String text) {
        double number = Numbers.parse(text).orElse(Double.NaN);
        if (Double.isFinite(number)) {
            return number;
        }
        return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
    }

    private static Object sensor(ScoredDesign.Step step, SiteDetails details) {
        SiteDetails.Detail detail = details.of(step.site());
        SharedSite shared = detail.shared();
        double siteCost = details.siteCost(step.site());
        Point place = step.site().place();

        return new Fields()
                .with("name", step.site().name())
                .with("existing", step.site().status() == Site.Status.EXISTING)
                .with("trace", known(step.trace()))
                .with("score", known(step.score()))
                .with("contribution", known(step.contribution()))
                .with("x", place == null ? null : place.x())
                .with("y", place == null ? null : place.y())
                .with("cost", detail.ownCost())
                .with("site", shared == null ? null : shared.name())
                .with("site_cost", siteCost > 0 ? siteCost : null)
                .with("times", detail.times())
                .map();
    }

    private static @Nullable Object validation(@Nullable Validation validation) {
        return validation == null
                ? null
                : new Fields()
                        .with("folds", validation.folds())
                        .with("error", validation.error())
                        .with("standard_error", validation.standardError())
                        .with("prior_error", validation.priorError())
                        .with("gain_standard_error", validation.gainStandardError())
                        .with("errors", validation.errors())
                        .with("standard_errors", validation.standardErrors())
                        .with("relative_errors", validation.relativeErrors())
                        .map();
    }

    private static @Nullable Object random(@Nullable RandomDesigns random) {
        return random == null
                ? null
                : spread(random.whole(), new Fields().with("count", random.count()))
                        .with(
                                "by_size",
                                IntStream.range(0, random.bySize().size())
                                        .mapToObj(i -> spread(
                                                        random.bySize().get(i), new Fields().with("sensors", i + 1))
                                                .map())
                                        .toList())
                        .with(
                                "worth",
                                random.worth() == null
                                        ? null
                                        : spread(random.worth(), new Fields()).map())
                        .map();
    }

    private static Fields spread(RandomDesigns.Spread spread, Fields into) {
        return into.with("best", spread.best())
                .with("lower_quartile", spread.lowerQuartile())
                .with("median", spread.median())
                .with("upper_quartile", spread.upperQuartile())
                .with("worst", spread.worst());
    }

    private static @Nullable Object ceiling(@Nullable Ceiling ceiling) {
        return ceiling == null
                ? null
                : new Fields()
                        .with("sensors", ceiling.sensors())
                        .with("trace", ceiling.trace())
                        .with("meaningful", ceiling.meaningful())
                        .map();
    }

    private static @Nullable Object standIns(@Nullable CandidateWorth worth) {
        return worth == null
                ? null
                : worth.standIns().stream()
                        .map(each -> new Fields()
                                .with("sensor", each.sensor().name())
                                .with("substitute", each.substitute().name())
                                .with("loss", each.loss())
                                .map())
                        .toList();
    }

    private static @Nullable Object curve(List<LearningPoint> curve) {
        return curve.isEmpty()
                ? null
                : curve.stream()
                        .map(point -> new Fields()
                                .with("realizations", point.realizations())
                                .with("error", point.error())
                                .with("standard_error", point.standardError())
                                .map())
                        .toList();
    }

    private static @Nullable Object chains(@Nullable ChainSummary chains) {
        return chains == null
                ? null
                : new Fields()
                        .with("count", chains.chains())
                        .with("steps", chains.steps())
                        .with("burn_in", chains.burnIn())
                        .with("step_size", chains.stepSize())
                        .with("acceptance", chains.acceptance())
                        .with("effective_sample_size", chains.effectiveSampleSize())
                        .with("r_hat", Double.isFinite(chains.rHat()) ? chains.rHat() : null)
                        .with("converged", chains.converged())
                        .map();
    }
}
