package sonde.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sonde.answer.Addendum;
import sonde.answer.Circumstances;
import sonde.answer.Findings;
import sonde.answer.ResultValue;
import sonde.api.Matrix;
import sonde.api.Settings;
import sonde.api.design.Threshold;
import sonde.api.model.Backdrop;
import sonde.api.model.Point;
import sonde.api.model.Region;
import sonde.api.model.SharedSite;
import sonde.api.model.Site;
import sonde.api.model.SiteDetails;
import sonde.api.model.SiteMap;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Answer;
import sonde.api.result.Approach;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Dropped;
import sonde.api.result.Exceedance;
import sonde.api.result.Gain;
import sonde.api.result.Gains;
import sonde.api.result.LearningPoint;
import sonde.api.result.PredictorChoice;
import sonde.api.result.RandomDesigns;
import sonde.api.result.Realizations;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.api.result.Validation;
import sonde.api.result.Words;
import sonde.api.result.Worth;

/** Made-up results. The prior trace is 10, and k sensors of the first design leave 2 + 8 / (k + 1). */
public final class ResultBuilder {
    /** Names that would run, fetch or swallow the page if they were taken for markup. */
    public static final List<String> MARKUP =
            List.of("<script>alert(1)</script>", "</script><img src=x onerror=alert(2)>", "<!--<script>", "\"&amp;'");

    /** A backdrop for {@link #valley()}. The river runs on far beyond the wells. */
    public static final String VALLEY_FEATURES = """
            {"type": "FeatureCollection", "features": [
              {"properties": {"name": "River"},
               "geometry": {"type": "LineString", "coordinates": [[546000, 4200000], [546000, 4231000], [547000, 4260000]]}},
              {"properties": {"NAME": "Pumping well"}, "geometry": {"type": "Point", "coordinates": [544500, 4231000]}},
              {"properties": {"name": "Wetland"},
               "geometry": {"type": "Polygon", "coordinates": [[[545000, 4232000], [545900, 4232000], [545500, 4232600]]]}}]}
            """;

    private final List<Site> candidates = new ArrayList<>();
    private final Map<String, SiteDetails.Detail> details = new HashMap<>();
    private final List<String> targets = new ArrayList<>();
    private final List<Point> targetPlaces = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private String command = "design";
    private List<String> designs = List.of("chosen");
    private List<String> remarks = List.of("The ensemble is small.");
    private int sensors = 3;
    private int firsts;
    private double perfect = Double.NaN;
    private Addendum addendum = new Addendum() {};
    private Words words = Words.USUAL;
    private Backdrop backdrop;
    private boolean geographic;
    private boolean assessed = true;
    private ChainSummary chains;
    private Settings study = Settings.EMPTY;

    /** A square with a field on a grid and a flux along its top. */
    public static ResultBuilder square() {
        return new ResultBuilder()
                .candidates(400, i -> new Point(i % 20 / 19.0, Math.floorDiv(i, 20) / 19.0))
                .targets("psi_", 400, i -> new Point(i % 20 / 19.0, Math.floorDiv(i, 20) / 19.0))
                .targets("m_", 20, i -> new Point(i / 19.0, 1));
    }

    /** Four by two degrees about 60 north, astride the date line, with a backdrop and a target in each outline. */
    public static ResultBuilder sea() {
        IntFunction<Point> patch = i -> new Point(179 + 0.3 * (i % 4) + 0.02 * i, 59.4 + 0.1 * i);
        ResultBuilder sea = new ResultBuilder()
                .candidates(60, i -> new Point(Math.IEEEremainder(178.2 + i % 10 * 0.4, 360), 59.2 + i / 37.0))
                .targets("slip_", 12, patch);
        List<List<Point>> outlines = IntStream.range(0, 12)
                .mapToObj(patch)
                .map(at -> List.of(
                        new Point(at.x() - 0.15, at.y() - 0.1),
                        new Point(at.x() + 0.15, at.y() - 0.1),
                        new Point(at.x(), at.y() + 0.2)))
                .toList();
        double[][] depths = new double[300][400];
        for (int i = 0; i < 300 * 400; i++) {
            depths[i / 400][i % 400] = 500 - 15.0 * (i % 400) + i / 400.0;
        }
        sea.backdrop = new Backdrop(
                "Elevation (m)", new Point(178, 59), new Point(182, 61), Matrix.of(depths), "Patches", outlines);
        sea.geographic = true;
        return sea.region("reserve", new Point(-179, 60), 0.7, 40);
    }

    /** Wells with two screens each, in UTM, and ten forecasts. */
    public static ResultBuilder valley() {
        return new ResultBuilder()
                .candidates(50, i -> new Point(544_837 + 600 * (i / 2 % 5), 4_229_963 + 700 * Math.floorDiv(i, 10)))
                .targets("forecast", 10, i -> null);
    }

    /** Boreholes that cost 900 to open. Three have a sensor for each time, and the design takes one of the first. */
    public static ResultBuilder boreholes(List<String> times) {
        ResultBuilder holes = new ResultBuilder().targets("head", 1, i -> null);
        for (int hole = 0; hole < 3; hole++) {
            for (String time : times) {
                holes.candidates.add(holes.sample("hole" + hole, hole, time, Site.Status.CANDIDATE));
            }
        }
        Site first = holes.candidates.remove(0);
        return holes.first(holes.sample("hole3", 3, times.get(2), Site.Status.CANDIDATE))
                .first(first)
                .first(holes.sample("hole4", 4, times.get(1), Site.Status.EXISTING));
    }

    private Site sample(String hole, int at, String time, Site.Status status) {
        details.put(hole + " " + time, new SiteDetails.Detail(10, new SharedSite(hole, 900), List.of(time)));
        return new Site(hole + " " + time, new Point(at, at % 2), 10, status);
    }

    /** A band of the Pacific, with a field on it. */
    public static ResultBuilder pacific() {
        IntFunction<Point> cell = i -> new Point(120 + 5 * (i % 33), -20 + 5 * Math.floorDiv(i, 33));
        return new ResultBuilder()
                .candidates(297, cell)
                .targets("wind_", 297, cell)
                .geographic();
    }

    public ResultBuilder words(Words others) {
        words = others;
        return this;
    }

    /** The loss is in the unit of the costs, and the first target has a threshold on either side. */
    public ResultBuilder decided() {
        perfect = 1;
        addendum = new Addendum() {
            @Override
            public List<Exceedance> thresholds() {
                boolean measured = command.equals("infer");
                return List.of(
                        new Exceedance(
                                new Threshold(targets.get(0), 0, Threshold.Side.ABOVE, 1500, 3.2),
                                0.25,
                                measured ? 0.995 : Double.NaN),
                        new Exceedance(
                                new Threshold(targets.get(0), 0, Threshold.Side.BELOW, 0.5, -0.3),
                                0.1,
                                measured ? 0 : Double.NaN));
            }
        };
        return this;
    }

    /** Every target is a class. */
    public ResultBuilder classes() {
        addendum = new Addendum() {
            @Override
            public boolean describes(int target) {
                return true;
            }
        };
        return inferred(null);
    }

    public ResultBuilder geographic() {
        geographic = true;
        return this;
    }

    public ResultBuilder backdrop(Path file) {
        study = study.with("backdrop", file.toString());
        return this;
    }

    /** A model's backdrop with no field. */
    public ResultBuilder outline(String label, List<Point> corners) {
        Matrix none = Matrix.of(new double[0][]);
        backdrop = new Backdrop("", corners.get(0), corners.get(0), none, label, List.of(corners));
        return this;
    }

    /** As Sonde asks before it runs anything. */
    void check() {
        new HtmlReport().check(new SiteMap(candidates, geographic, backdrop, regions), study);
    }

    public static ResultBuilder unplaced() {
        return new ResultBuilder().candidates(30, i -> null).targets("p", 50, i -> null);
    }

    /** 100,000 candidates, and a million targets in eight groups, all scattered. */
    public static ResultBuilder huge() {
        Random random = new Random(1);
        IntFunction<Point> anywhere = i -> new Point(5e5 + 9e3 * random.nextDouble(), 4e6 + 7e3 * random.nextDouble());
        ResultBuilder huge = new ResultBuilder().candidates(100_000, anywhere);
        for (char stem = 'a'; stem <= 'h'; stem++) {
            huge.targets(stem + "_", 125_000, anywhere);
        }
        return huge.region("lake", new Point(5.04e5, 4.003e6), 2e3, 500_000);
    }

    public ResultBuilder candidates(int count, IntFunction<Point> place) {
        for (int i = 0; i < count; i++) {
            candidates.add(new Site("w" + i, place.apply(i), 1, Site.Status.CANDIDATE));
        }
        return this;
    }

    /** Adds a site that the first design takes first. */
    public ResultBuilder first(Site site) {
        candidates.add(0, site);
        firsts++;
        return this;
    }

    public ResultBuilder targets(String prefix, int count, IntFunction<Point> place) {
        for (int i = 0; i < count; i++) {
            targets.add(prefix + i);
            targetPlaces.add(place.apply(i));
        }
        return this;
    }

    /** Adds a round region of so many corners. */
    public ResultBuilder region(String name, Point middle, double radius, int corners) {
        regions.add(new Region(
                name,
                List.of(IntStream.range(0, corners)
                        .mapToDouble(i -> 2 * Math.PI * i / corners)
                        .mapToObj(angle ->
                                new Point(middle.x() + radius * Math.cos(angle), middle.y() + radius * Math.sin(angle)))
                        .toList())));
        return this;
    }

    public ResultBuilder sensors(int count) {
        sensors = count;
        return this;
    }

    /** No validation, random designs or learning curve. */
    public ResultBuilder unassessed() {
        assessed = false;
        return this;
    }

    public ResultBuilder inferred(ChainSummary summary) {
        command = "infer";
        chains = summary;
        return this;
    }

    /** Each design leaves more than the one before. */
    public ResultBuilder compared(List<String> names) {
        command = "compare";
        designs = names;
        return this;
    }

    /** Puts {@link #MARKUP} wherever a user's text can reach. */
    public ResultBuilder withMarkup() {
        for (String name : MARKUP) {
            targets(name + "_", 5, i -> new Point(i, i % 2));
        }
        remarks = MARKUP;
        region(MARKUP.get(1), new Point(0.3, 0.6), 0.25, 12);
        return first(new Site(MARKUP.get(0), new Point(0.5, 0.5), 1, Site.Status.CANDIDATE));
    }

    public String html() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new HtmlReport().write(build(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    Result build() {
        List<Dropped> dropped =
                remarks.stream().map(text -> new Dropped("r7", text)).toList();
        List<Findings.Judged> judged = IntStream.range(0, designs.size())
                .mapToObj(this::design)
                .map(design -> new Findings.Judged(design, gains(design), Findings.Origin.THESE_RUNS, Optional.empty()))
                .toList();
        TargetSummary summary = summary();
        double[] today = Arrays.stream(summary.priorSd())
                .map(sd -> judged.get(0).design().inPlace() > 0 ? 0.9 * sd : sd)
                .toArray();
        Findings findings = new Findings(
                new Approach(
                        "a-optimal", "exchange", "sample", 0.1, null, new PredictorChoice("damped", Settings.EMPTY)),
                null,
                10,
                judged,
                assessed ? List.of(new LearningPoint(45, 8, 0.7), new LearningPoint(180, 6, 0.5)) : List.of(),
                new Findings.Outlook(
                        null, assessed && command.equals("design") ? worth() : null, null, OptionalDouble.empty()),
                new Findings.Estimates(
                        summary,
                        today,
                        new TargetSpread(targets, Collections.nCopies(targets.size(), "m"), today, summary.sd()),
                        List.of()),
                chains);
        Circumstances circumstances = new Circumstances(
                command,
                new Realizations(200, dropped, List.of()),
                words,
                200,
                new SiteMap(candidates, geographic, backdrop, regions),
                new SiteDetails(details),
                false,
                false,
                List.of(),
                List.of(),
                study.with("sensors", "3").with("primary", remarks.toArray(new String[0])));
        return new ResultValue(findings.with(addendum), circumstances, remarks, remarks);
    }

    /** Those of the trace, give or take 5 points. Random designs gain half as much, and all candidates 90%. */
    private Gains gains(ScoredDesign design) {
        int inPlace = design.inPlace();
        double today = inPlace == 0 ? 10 : design.steps().get(inPlace - 1).trace();
        DoubleFunction<Gain> gain = left -> assessed
                ? new Gain(1 - left / today, 0.95 - left / today, 1.05 - left / today)
                : Gain.of(1 - left / today);
        List<Gain> bySize = design.steps().stream()
                .skip(inPlace)
                .filter(step -> chains == null)
                .map(step -> gain.apply(step.trace()))
                .toList();
        return new Gains(
                new Answer(
                        "variance",
                        "m2",
                        today,
                        design.trace(),
                        gain.apply(design.trace()),
                        assessed ? true : null,
                        perfect),
                bySize,
                assessed ? gain.apply(1.2 * design.trace()) : null,
                bySize.stream()
                        .filter(each -> assessed)
                        .map(each -> each.share() / 2)
                        .map(median ->
                                new RandomDesigns.Spread(median + .1, median - .02, median, median + .03, median - .06))
                        .toList(),
                assessed ? 0.9 : Double.NaN);
    }

    /** The candidate at position i would remove 2 / (1 + i % 7) alone, and a quarter of that beside the design. */
    private CandidateWorth worth() {
        List<Site> chosen = design(0).steps().stream()
                .map(step -> candidates.stream()
                        .filter(site -> site.name().equals(step.site().name()))
                        .findFirst()
                        .orElseThrow())
                .toList();
        Set<Site> taken = Set.copyOf(chosen);
        IntPredicate isChosen = i -> taken.contains(candidates.get(i));
        CandidateWorth.Changes changes = new CandidateWorth.Changes(
                IntStream.range(0, candidates.size())
                        .mapToDouble(i -> 2.0 / (1 + i % 7))
                        .toArray(),
                IntStream.range(0, candidates.size())
                        .mapToDouble(i -> isChosen.test(i) ? Double.NaN : 0.5 / (1 + i % 7))
                        .toArray(),
                IntStream.range(0, candidates.size())
                        .mapToDouble(i -> isChosen.test(i) ? 0.3 : Double.NaN)
                        .toArray());
        return new CandidateWorth(
                changes,
                targets.size() > 10 ? List.of() : Collections.nCopies(targets.size(), changes),
                chosen.stream()
                        .map(site -> new CandidateWorth.StandIn(site, candidates.get(candidates.size() - 1), 0.1))
                        .toList());
    }

    private ScoredDesign design(int index) {
        List<Site> order = new ArrayList<>(candidates);
        Collections.shuffle(order.subList(Math.max(1, firsts), order.size()), new Random(index));
        List<Site> charged = new SiteDetails(details).charged(order.subList(0, sensors));
        List<ScoredDesign.Step> steps = new ArrayList<>();
        double[] errors = new double[sensors + 1];
        double[] standardErrors = new double[sensors + 1];
        for (int k = 0; k <= sensors; k++) {
            errors[k] = k == 0 ? 11 : 3.5 + 8.0 / (k + 1) - 0.5 * index;
            standardErrors[k] = 0.4;
            if (k > 0) {
                double trace = 2 + 8.0 / (k + 1) + 0.25 * index;
                steps.add(
                        chains == null
                                ? new ScoredDesign.Step(charged.get(k - 1), trace, trace, 1.0 / k)
                                : new ScoredDesign.Step(charged.get(k - 1), Double.NaN, Double.NaN, Double.NaN));
            }
        }
        double[] gainErrors = Arrays.stream(errors).map(error -> 0.22).toArray();
        Validation validation = assessed ? new Validation(10, errors, standardErrors, gainErrors, null) : null;
        double[] worths = Arrays.stream(errors).map(error -> error / 1.1).toArray();
        return new ScoredDesign(
                designs.get(index),
                steps,
                2 + 8.0 / (sensors + 1) + 0.25 * index,
                validation,
                assessed ? new Worth(worths, standardErrors, 3) : null);
    }

    /** Every target has a prior sd of 2, and the later it is listed the more of that it loses. */
    private TargetSummary summary() {
        int count = targets.size();
        return new TargetSummary(
                targets,
                targetPlaces.stream()
                        .mapToDouble(at -> at == null ? Double.NaN : at.x())
                        .toArray(),
                targetPlaces.stream()
                        .mapToDouble(at -> at == null ? Double.NaN : at.y())
                        .toArray(),
                new double[count],
                IntStream.range(0, count).mapToDouble(i -> 2).toArray(),
                command.equals("infer")
                        ? IntStream.range(0, count)
                                .mapToDouble(i -> Math.sin(i / 3.2))
                                .toArray()
                        : null,
                IntStream.range(0, count)
                        .mapToDouble(i -> 2 - (i + 1.0) / count)
                        .toArray());
    }
}
