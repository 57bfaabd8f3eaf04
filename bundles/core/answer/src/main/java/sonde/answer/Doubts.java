package sonde.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sonde.api.result.Ceiling;
import sonde.api.result.Measure;
import sonde.api.result.ScoredDesign;
import sonde.api.result.Validation;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.Phrases;

/** The warnings that findings call for. */
public record Doubts(Findings findings, Circumstances study) {
    /** A claim is too hopeful where the validated error is this many times as large, and two standard errors above it. */
    private static final double HOPEFUL = 1.25;

    /** Rounding must not make a goal that was met look missed. */
    private static final double SLACK = 1e-6;

    public List<String> all() {
        List<String> warnings = new ArrayList<>();
        for (Findings.Judged judged : findings.designs()) {
            String start = findings.designs().size() > 1
                    ? "Design " + Names.quoted(judged.design().name()) + ": "
                    : "";
            Stream.of(tooMany(judged), unsure(judged), idle(judged))
                    .flatMap(Optional::stream)
                    .forEach(warning -> warnings.add(start + warning));
        }
        reach().ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> tooMany(Findings.Judged judged) {
        int count = judged.design().steps().size();
        return findings.measure() == null
                        && study.realizations().used() > 0
                        && count >= Math.round(study.effectiveRuns())
                ? Optional.of(study.sensors(count) + " are too many: " + study.theseRuns()
                        + " cannot tell the later ones apart. Use more " + study.runs() + " than "
                        + study.words().sensor() + "s, by several times.")
                : Optional.empty();
    }

    private Optional<String> unsure(Findings.Judged judged) {
        ScoredDesign design = judged.design();
        Validation validation = design.validation();
        if (judged.wildRun().isPresent()) {
            return Optional.of("The " + study.words().run() + " "
                    + Names.quoted(judged.wildRun().get()) + " alone makes most of the error on " + study.runs()
                    + " held back, and so decides the gain. If it is faulty, remove it.");
        } else if (validation == null || study.judgesOtherwise(findings) || changesNothing()) {
            return Optional.empty();
        }
        boolean linear = List.of("surrogate-only", "enhanced")
                .contains(findings.approach().estimator());
        if (linear
                && validation.error() > HOPEFUL * design.trace()
                && validation.error() - design.trace() > 2 * validation.standardError()) {
            return Optional.of("The surrogate is too hopeful: it claims a variance of " + Figures.of(design.trace())
                    + ", and leaves " + Figures.of(validation.error())
                    + ". Its error matters here, so use --estimator auto.");
        }
        return !judged.isUnconfirmed()
                ? Optional.empty()
                : Optional.of("No gain shows on " + study.runs() + " that were held back."
                        + (judged.answer().gain().high() < Verdict.NEGLIGIBLE
                                ? ""
                                : " More " + study.runs() + " may help"
                                        + (findings.estimates()
                                                                .summary()
                                                                .names()
                                                                .size()
                                                        > 1
                                                ? ", or fewer targets (--primary)."
                                                : "."))
                        // Readings that tell much may still never change a decision.
                        + (study.settings().has("parameters")
                                        && Double.isNaN(judged.answer().perfect())
                                ? " Check that the rows of parameters and observations belong together."
                                : ""));
    }

    private boolean changesNothing() {
        Measure measure = findings.measure();
        return measure != null && measure.withAll() == measure.withNone();
    }

    /** A score that counts events stops falling once each has been seen. */
    private Optional<String> idle(Findings.Judged judged) {
        if (changesNothing()) {
            return Optional.of(
                    "No candidate changes the " + judged.answer().metric() + " in any "
                            + study.words().run()
                            + ", so any design is as good as another. Check the criterion's settings against the readings' values and units.");
        }
        List<String> idle = judged.added().stream()
                .dropWhile(step -> step.score() != judged.design().score())
                .skip(1)
                .map(step -> step.site().name())
                .toList();
        return findings.measure() != null && findings.approach().search() != null && !idle.isEmpty()
                ? Optional.of("These " + study.words().sensor() + "s add nothing in any "
                        + study.words().run() + ", so their places are arbitrary: " + Phrases.some(idle)
                        + ". Use fewer, or more " + study.runs() + ".")
                : Optional.empty();
    }

    private Optional<String> reach() {
        Ceiling ceiling = findings.outlook().ceiling();
        OptionalDouble goal = findings.outlook().reach();
        if (ceiling == null || goal.isEmpty()) {
            return Optional.empty();
        } else if (!ceiling.meaningful()) {
            return Optional.of("The " + study.runs()
                    + " are too few to tell what all candidates together would give, so do not rely on the number that --reach found. Go by what each further "
                    + study.words().sensor() + " removes.");
        }
        return fallsShort(findings, ceiling)
                ? Optional.of("No design within the limits reaches " + Figures.percent(goal.getAsDouble())
                        + ", so this is the largest that they allow.")
                : Optional.empty();
    }

    static boolean fallsShort(Findings findings, Ceiling ceiling) {
        return findings.shareOf(ceiling) < findings.outlook().reach().orElse(0) - SLACK;
    }
}
