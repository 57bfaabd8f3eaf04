package sonde.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.model.Site;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Answer;
import sonde.api.result.Ceiling;
import sonde.api.result.Gain;
import sonde.api.result.LearningPoint;
import sonde.api.result.RandomDesigns;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.api.result.Validation;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.Phrases;

/** The answer in plain sentences: what to do, what it gains from today, and how far that can be trusted. */
record Verdict(Findings findings, Circumstances study) {
    /** Doubling the runs is worth while if it lowers the error by this share. */
    private static final double WORTH_MORE_RUNS = 0.02;

    /** A gain that is surely below this is none. */
    static final double NEGLIGIBLE = 0.05;

    private static final int MOST_NAMED = 6;
    private static final int MOST_TARGETS_NAMED = 3;

    List<String> all() {
        return Stream.concat(opening().stream(), closing().stream()).toList();
    }

    /** What stands before the tables. */
    List<String> opening() {
        return Stream.concat(answer().stream(), findings.addenda().stream().flatMap(each -> each.sentences().stream()))
                .toList();
    }

    private List<String> answer() {
        if (study.infers()) {
            return estimates();
        }
        if (findings.designs().size() > 1) {
            return comparison();
        }
        Findings.Judged lead = findings.lead();
        List<String> sentences = new ArrayList<>(List.of(
                proposal(lead), gain(lead, lead.added().size() == 1 ? "It" : "They") + trust(lead)));
        new Savings(lead, study).sentences().ifPresent(sentences::add);
        Gain ofEstimate = lead.gains().ofEstimate();
        if (ofEstimate != null && !lead.isUnconfirmed()) {
            sentences.add("That takes more " + study.runs() + ": an estimate from " + study.theseRuns()
                    + " would remove " + Figures.gain(ofEstimate) + ".");
        }
        if (findings.approach().search() != null) {
            lead.kept().map(this::kept).ifPresent(sentences::add);
        }
        if (study.judgesOtherwise(findings)) {
            sentences.add("The criterion "
                    + Names.quoted(String.valueOf(findings.approach().criterion()))
                    + " names no metric, so the design is judged by squared error, which is not what it seeks. Its own score is "
                    + Figures.of(lead.design().score()) + ".");
        }
        if (!lead.isUnconfirmed() && lead.answer().today() > 0) {
            yardsticks(lead).ifPresent(sentences::add);
        }
        reach().ifPresent(sentences::add);
        return sentences;
    }

    /** What stands after them. */
    List<String> closing() {
        List<String> sentences = new ArrayList<>();
        Findings.Judged lead = findings.lead();
        if (study.infers()) {
            sentences.add(measured(lead) + trust(lead));
        }
        List<String> unknown = findings.designs().stream()
                .filter(each -> each.origin() == Findings.Origin.UNKNOWN
                        && each.answer().confirmed() != null)
                .map(each -> Names.quoted(each.design().name()))
                .toList();
        if (!unknown.isEmpty()
                && study.realizations().used() > 0
                && requireNonNull(lead.design().validation()).folds() > 0) {
            sentences.add("Sonde cannot know whether these " + study.runs() + " chose "
                    + (findings.designs().size() > 1
                            ? Phrases.listed(unknown)
                            : "the " + study.words().sensor() + "s")
                    + "; if they did, the gain is too high, and --design with the folder of that result corrects it.");
        }
        List<LearningPoint> curve = findings.learningCurve();
        if (curve.size() > 1 && !lead.isUnconfirmed() && lead.wildRun().isEmpty()) {
            boolean pays = curve.get(curve.size() - 1).error()
                            <= (1 - WORTH_MORE_RUNS)
                                    * curve.get(curve.size() - 2).error()
                    && curve.get(curve.size() - 2).error() > 0;
            sentences.add("More " + study.runs() + (pays ? " would probably pay" : " would gain little")
                    + (findings.designs().size() > 1
                            ? " for " + Names.quoted(lead.design().name())
                            : "") + ".");
        }
        sentences.addAll(study.remarks());
        return sentences;
    }

    private String proposal(Findings.Judged judged) {
        List<ScoredDesign.Step> added = judged.added();
        String which = added.size() <= MOST_NAMED
                ? Phrases.listed(study.labels(added))
                : "the " + study.sensors(added.size()) + " that are listed below";
        if (added.stream().allMatch(step -> step.site().status() == Site.Status.EXISTING)) {
            return "The design is " + which + ", in place already.";
        }
        String start = findings.approach().search() == null
                ? "The design adds "
                : judged.isUnconfirmed() && !study.judgesOtherwise(findings)
                        ? "The best choice by these " + study.runs() + " is "
                        : "Add ";
        return start + which
                + (study.hasCosts(judged.design())
                        ? ", at a cost of " + Figures.given(judged.design().cost())
                        : "") + ".";
    }

    private String kept(Findings.Kept kept) {
        String own = "the " + findings.approach().criterion() + " choice";
        if (Double.isNaN(kept.errorRatio())) {
            return "This is the linear design: with no folds, nothing can show that " + own + " is better.";
        }
        String left = "on " + study.runs() + " held back";
        return kept.own()
                ? "This is " + own + ": " + left + " it leaves " + Figures.percent(1 - kept.errorRatio())
                        + " less error than the linear design"
                        + (findings.outlook().reach().isPresent() ? ", by which --reach found the number." : ".")
                : "This is the linear design: " + left + ", " + own + " did not do clearly better.";
    }

    private String gain(Findings.Judged judged, String subject) {
        Answer answer = judged.answer();
        Gain gain = answer.gain();
        if (judged.isUnconfirmed() && answer.today() > 0) {
            return gain.high() < NEGLIGIBLE
                    ? subject + " would add nothing: at most " + Figures.percent(Math.max(0, gain.high())) + " of "
                            + whole(judged) + "."
                    : capitalized(study.theseRuns()) + " cannot tell what "
                            + (subject.startsWith("'") ? subject : subject.toLowerCase(Locale.ROOT))
                            + " would remove of " + whole(judged) + ": it may be anything from "
                            + Figures.percent(Math.max(0, gain.low())) + " to " + Figures.percent(gain.high()) + ".";
        }
        if (findings.measure() == null) {
            return subject + " would remove " + Figures.gain(gain) + " of " + whole(judged) + ".";
        }
        return subject + " would bring " + whole(judged) + " from " + Figures.significant(answer.today(), 3) + " to "
                + (Figures.significant(answer.withDesign(), 3) + " " + answer.unit()).strip()
                + (answer.today() > 0 ? ", and so remove " + Figures.gain(gain) + " of it." : ".");
    }

    /** What a gain is a share of, such as {@code the variance that the 3 existing sensors leave}. */
    String whole(Findings.Judged judged) {
        List<String> targets = findings.estimates().spread().labels();
        List<String> known = new ArrayList<>(study.known());
        int existing = judged.design().inPlace();
        if (existing > 0) {
            known.add(
                    existing == 1
                            ? "the existing " + study.words().sensor()
                            : "the "
                                    + Phrases.count(
                                            existing,
                                            "existing " + study.words().sensor()));
        }
        return "the " + judged.answer().metric()
                + (targets.size() == 1
                        ? " of " + targets.get(0)
                        : targets.isEmpty() || !known.isEmpty()
                                ? ""
                                : " of the " + Phrases.count(targets.size(), "target"))
                + (known.isEmpty()
                        ? ""
                        : " that " + Phrases.listed(known)
                                + (existing == 1 && known.size() == 1 ? " leaves" : " leave"));
    }

    /** A sentence that starts with a space, or nothing. */
    private String trust(Findings.Judged judged) {
        Validation validation = judged.design().validation();
        ChainSummary chains = findings.chains();
        if (validation != null) {
            return judged.isUnconfirmed()
                    ? ""
                    : " That held on "
                            + (validation.folds() == 0
                                    ? "the test " + study.runs()
                                    : study.runs()
                                            + (judged.origin() == Findings.Origin.THESE_RUNS
                                                    ? " that had no part in the choice"
                                                    : " left out of the fit"))
                            + ".";
        } else if (chains != null) {
            return chains.converged()
                    ? " That is the model's own posterior, from chains that have converged."
                    : " The chains have not converged, so do not rely on that figure.";
        } else if (study.realizations().used() == 0) {
            return study.exact()
                    ? " That is exact, if the prior and the noise are right."
                    : " That holds if the linear model is right. No run of the full model has checked it.";
        }
        return " That figure is not validated: it comes from the " + study.runs()
                + " that it was fitted to, and is too hopeful if they are few.";
    }

    private Optional<String> yardsticks(Findings.Judged judged) {
        List<RandomDesigns.Spread> random = judged.gains().atRandom();
        int added = judged.added().size();
        long candidates = study.sites().candidates().stream()
                .filter(site -> site.status() == Site.Status.CANDIDATE)
                .count();
        String all = Double.isNaN(judged.gains().ofAll()) || candidates <= added
                ? ""
                : "all " + Phrases.count(candidates, "candidate") + (random.isEmpty() ? " would remove " : " ")
                        + Figures.percent(judged.gains().ofAll());
        if (random.isEmpty() || candidates <= added) {
            return all.isEmpty() ? Optional.empty() : Optional.of(capitalized(all) + ".");
        }
        String drawn = study.settings().has("budget") && findings.approach().search() != null
                ? "A random choice within the budget"
                : added == 1
                        ? "One " + study.words().sensor() + " at random"
                        : "As many " + study.words().sensor() + "s at random";
        return Optional.of(drawn + " would remove "
                + Figures.percent(Math.max(0, random.get(random.size() - 1).median()))
                + (all.isEmpty() ? "" : ", and " + all) + ".");
    }

    private Optional<String> reach() {
        Ceiling ceiling = findings.outlook().ceiling();
        OptionalDouble goal = findings.outlook().reach();
        return ceiling == null || goal.isEmpty() || !ceiling.meaningful() || Doubts.fallsShort(findings, ceiling)
                ? Optional.empty()
                : Optional.of("No fewer were found to give " + Figures.percent(goal.getAsDouble())
                        + " of what all candidates would.");
    }

    private List<String> comparison() {
        List<Findings.Judged> ranked = findings.designs().stream()
                .sorted(Comparator.comparingDouble(each -> -each.answer().gain().share()))
                .toList();
        Findings.Judged best = ranked.get(0);
        Findings.Judged next = ranked.get(1);
        String name = Names.quoted(best.design().name());
        List<String> sentences = new ArrayList<>();
        sentences.add(
                best.isUnconfirmed()
                        ? "Of the " + ranked.size() + " designs, " + name + " comes first, but with no confirmed gain."
                        : "Of the " + ranked.size() + " designs, " + name + " gains most"
                                + (next.answer().gain().high()
                                                > best.answer().gain().low()
                                        ? ", though its interval overlaps that of "
                                                + Names.quoted(next.design().name())
                                        : "")
                                + ".");
        ranked.stream()
                .limit(MOST_NAMED)
                .forEach(each ->
                        sentences.add(gain(each, Names.quoted(each.design().name())) + trust(each)));
        return sentences;
    }

    private List<String> estimates() {
        TargetSummary targets = findings.estimates().summary();
        TargetSpread spread = findings.estimates().spread();
        double[] mean = targets.mean();
        int[] plain = findings.plainTargets();
        if (plain.length == 0) {
            return List.of();
        } else if (mean == null || plain.length > MOST_TARGETS_NAMED) {
            return List.of("The estimates of " + Phrases.count(targets.names().size(), "target") + " are in "
                    + (mean == null ? "estimates.csv, a row for each case." : "posterior.csv."));
        }
        return IntStream.of(plain)
                .mapToObj(j -> "The estimate of " + spread.labels().get(j) + " is "
                        + (Figures.within(mean[j], targets.sd()[j]) + " +/- " + Figures.significant(targets.sd()[j], 3)
                                        + " " + spread.units().get(j))
                                .strip()
                        + ".")
                .toList();
    }

    /** An estimate is made from the runs at hand, so what more runs would allow is beside the point. */
    private String measured(Findings.Judged judged) {
        Gain gain = Objects.requireNonNullElse(
                judged.gains().ofEstimate(), judged.answer().gain());
        return judged.isUnconfirmed()
                ? gain(judged, "The measurements")
                : "The measurements remove " + Figures.gain(gain) + " of " + whole(judged) + ".";
    }

    static String capitalized(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
