package sonde.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.answer.Summary;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.posterior.ChainSummary;
import sonde.api.result.Words;
import sonde.text.Json;

/** What a reader has with scripts off. */
class HtmlReportTest {
    @Test
    void opensWithAllThatTheSummarySaysAndNoOtherFigure() {
        ResultBuilder built = withAnExistingSensor(ResultBuilder.valley());
        Element header = parse(built).expectFirst("header");

        assertThat(header.select("h1").text()).isEqualTo("Where to add 2 sensors");
        assertThat(header.select(".warnings li").eachText()).containsExactly("The ensemble is small.");
        header.select(".kicker, h1, .warnings").remove();
        assertThat(header.text())
                .isEqualToNormalizingWhitespace(Summary.of(built.build()).toString())
                .contains("33% (28% to 38%)");
    }

    @Test
    void everyCurveMapAndTableCountsFromToday() {
        // The existing sensor leaves 6 of 10, and the new ones 4.67 and 4.
        Document page = parse(withAnExistingSensor(ResultBuilder.square()));

        Map<?, ?> curve = data(page, "curve");
        assertThat(series(first(curve, "lines"), "y")).containsExactly(new double[] {0, 22.2, 33.3}, within(0.1));
        assertThat(series(first(curve, "lines"), "low")).containsExactly(new double[] {0, 17.2, 28.3}, within(0.1));
        assertThat(series(first(curve, "boxes"), "y")[2]).isCloseTo(11.1, within(0.1));
        assertThat(series(first(data(page, "worth-map"), "panels"), "values")[6])
                .isCloseTo(100 * 2 / 6.0, within(0.1));
        assertThat(series(data(page, "fields"), "today")).containsOnly(new double[] {1.8}, within(1e-9));
        assertThat(column(page, "sd today")).containsOnly("1.80");
        assertThat(column(page, "alone")).containsOnly("33%");
        assertThat(column(page, "gain lost")).containsOnly("1.7%");
        // The validated error is 7.5 today, and 8 and 6 with fewer runs.
        page.expectFirst("figure[data-kind=curve]").remove();
        assertThat(series(first(data(page, "curve"), "lines"), "y"))
                .containsExactly(new double[] {-6.7, 20}, within(0.1));
    }

    @Test
    void theTraceAndTheSettingsAreOnlyInTheClosingPart() {
        Document page = parse(ResultBuilder.square());
        Element closing = page.expectFirst("section:has(h2:contains(How this was worked out))");

        assertThat(closing.text()).contains("trace", "6.000", "shrinkage 0.1", "validated in 10 folds");
        closing.remove();
        assertThat(page.text().replace("worth.csv", "")).doesNotContainIgnoringCase("trace", "shrinkage", "worth");
    }

    @Test
    void speaksInTheWordsOfItsSourceAndLeavesNamesAlone() {
        Document page = parse(ResultBuilder.square()
                .words(new Words("mast", "day"))
                .first(new Site("sensor run", new Point(0, 1), 1, Site.Status.CANDIDATE)));

        page.select("section:has(pre)").remove();
        assertThat(page.text()).contains("Add sensor run,", "Would more days help?", "What each mast adds");
        assertThat(page.text().replace("sensor run", "")).doesNotContainPattern("(?i)\\b(sensor|run|realization)s?\\b");
    }

    @Test
    void listsSensorsAndTheSettingsThatRepeatTheRun() {
        Document page = parse(ResultBuilder.square());

        assertThat(row(page, "sensor")).containsExactly("1", "w0", "0", "0", "40%");
        assertThat(page.select("code").eachText()).contains("sonde design study.toml");
        assertThat(page.select("pre").text()).contains("sensors = 3");
        assertThat(column(page, "reason")).containsExactly("The ensemble is small.");
    }

    @Test
    void aLongDesignIsListedInPartAndWhatHasNoPlaceIsCounted() {
        Document page = parse(ResultBuilder.square()
                .first(new Site("deep", new Point(0, 1), 2500, Site.Status.CANDIDATE))
                .first(new Site("old", null, 7, Site.Status.EXISTING))
                .sensors(402));

        assertThat(page.title()).isEqualTo("Where to add 401 sensors");
        assertThat(column(page, "sensor")).startsWith("deep").contains("...").hasSizeLessThan(100);
        assertThat(page.text()).contains("In place already: old.", "for lack of a place: 1 candidate.");
    }

    @Test
    void placesAreNotRoundedAndStandInsHaveThemAndTheirCosts() {
        Document page = parse(ResultBuilder.valley()
                .first(new Site("deep", new Point(544_837, 4_229_963.25), 2500, Site.Status.CANDIDATE)));

        assertThat(row(page, "sensor")).startsWith("1", "deep", "544837", "4229963.25", "2,500");
        assertThat(row(page, "stand-in")).startsWith("1. deep", "A", "w49", "547237", "4232763", "1");
    }

    @ParameterizedTest
    @CsvSource({"10, 9, 120", "13/01/2031, 14/12/2030, 01/02/2031"})
    void theScheduleHasEachSitesReadingsInTheOrderOfTime(String second, String first, String third) {
        Document page = parse(ResultBuilder.boreholes(List.of(second, first, third)));

        Map<?, ?> schedule = data(page, "schedule");
        assertThat(schedule.get("times")).isEqualTo(List.of(first, second, third));
        assertThat(schedule.get("names")).isEqualTo(List.of("hole0", "hole3", "hole4"));
        assertThat(schedule.get("readings")).isEqualTo(List.of("cnc", "  n", "e  "));
        assertThat(row(page, "stand-in")).containsSequence("10", "900");
    }

    @Test
    void aSiteThatIsReadOftenHasOneMark() {
        Document page =
                parse(ResultBuilder.boreholes(List.of("1", "2", "3", "4", "5")).sensors(17));

        assertThat((List<?>) first(data(page, "site-map"), "designs").get("sensors"))
                .<Object>map(mark -> ((Map<?, ?>) mark).get("name"))
                .containsExactlyInAnyOrder(
                        "hole0 (5 sensors)", "hole1 (5 sensors)", "hole2 (5 sensors)", "hole3 3", "hole4 2");
    }

    @Test
    void aDecisionsCurveShowsBeyondHowManySensorsMoreDoNotPay() {
        // They save 4, 1.33 and 0.67 more, for 2, 1 and 1.
        Document page = parse(ResultBuilder.valley()
                .first(new Site("deep", null, 2, Site.Status.CANDIDATE))
                .decided());

        page.expectFirst("figure[data-kind=curve]").remove();
        Map<?, ?> curve = data(page, "curve");
        assertThat(series((Map<?, ?>) ((List<?>) curve.get("lines")).get(2), "y"))
                .containsExactly(new double[] {0, 2, 2.33, 2}, within(0.01));
        assertThat(((Map<?, ?>) curve.get("stop")).get("at")).hasToString("2");
        assertThat(series((Map<?, ?>) curve.get("level"), "at")).containsExactly(9);
    }

    @Test
    void thresholdsHaveTheirProbabilitiesBeforeAndAfterAnyMeasurements() {
        Map<?, ?> bars = data(parse(ResultBuilder.valley().decided().inferred(null)), "bars");

        assertThat(bars.get("names")).isEqualTo(List.of("forecast0 above 1,500", "forecast0 below 0.5"));
        assertThat((List<?>) bars.get("series"))
                .<Object>map(series -> ((Map<?, ?>) series).get("texts"))
                .containsExactly(List.of("25%", "10%"), List.of("99.5%", "0%"));
        assertThat((List<?>)
                        data(parse(ResultBuilder.valley().decided()), "bars").get("series"))
                .hasSize(1);
    }

    @Test
    void classesAreBarsWithTheLikeliestFirstAndNoField() {
        Document page = parse(new ResultBuilder()
                .candidates(5, i -> null)
                .targets("rock=", 6, i -> new Point(i, i % 2))
                .classes());

        assertThat(data(page, "bars").get("names"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .startsWith("rock=5", "rock=4");
        assertThat(kinds(page)).doesNotContain("fields");
    }

    @Test
    void drawsEachGroupOfTargetsAsItsPlacesAllow() {
        assertThat(kinds(parse(ResultBuilder.square())))
                .containsExactly("site-map", "curve", "fields", "profile", "worth-map", "site-map", "curve");
    }

    @Test
    void ranksTargetsThatHaveNoPlaces() {
        Document page = parse(ResultBuilder.unplaced().unassessed());

        assertThat(kinds(page)).containsExactly("curve", "profile");
        assertThat(column(page, "target")).startsWith("p49 (m)", "p48 (m)", "p47 (m)");
        assertThat(page.text()).contains("There is no map", "not validated");
    }

    @Test
    void inferenceAddsMeansAndSaysWhenChainsHaveNotConverged() {
        Document page = parse(ResultBuilder.square()
                .unassessed()
                .inferred(new ChainSummary(4, 20_000, 5000, 0.1, 0.25, 31, 1.4, false)));

        assertThat(kinds(page)).containsSequence("fields", "fields", "profile", "profile");
        assertThat(column(page, "estimate")).startsWith("-0.85"); // sin(419 / 3.2)
        assertThat(page.select("header").text()).contains("The chains have not converged");
        assertThat(page.text()).contains("20,000 steps, 25% accepted", "R-hat 1.400");
    }

    @Test
    void aComparisonNamesTheDesignOfEachFigure() {
        Document page = parse(ResultBuilder.square().compared(List.of("north", "south")));

        assertThat(column(page, "removed")).containsExactly("60% (55% to 65%)", "57% (52% to 63%)");
        assertThat(page.select("h2").eachText()).contains("What 'north' would reveal");
        page.expectFirst("figure[data-kind=curve]").remove();
        assertThat(first(data(page, "curve"), "lines").get("label")).isEqualTo("north");
    }

    @Test
    void aSampledPosteriorOpensWithTheEstimatesAndSaysNothingOfSingleSensors() {
        Document page =
                parse(ResultBuilder.square().unassessed().inferred(new ChainSummary(4, 900, 0, 1, 1, 900, 1, true)));

        assertThat(page.select("section h2").eachText()).startsWith("The estimates", "The sensors");
        assertThat(page.select("figure").eachAttr("data-kind")).doesNotContain("curve");
    }

    @Test
    void namesStayText() {
        Document page = parse(ResultBuilder.square().withMarkup().compared(ResultBuilder.MARKUP));

        assertThat(page.select("img")).isEmpty();
        assertThat(page.select("script:not([type=application/json])")).hasSize(2);
        assertThat(page.select(".warnings li").eachText()).isEqualTo(ResultBuilder.MARKUP);
        assertThat((List<?>) data(page, "curve").get("lines"))
                .<Object>map(design -> ((Map<?, ?>) design).get("label"))
                .isEqualTo(ResultBuilder.MARKUP);
    }

    @Test
    void controlCharactersInNamesBecomeSpaces() {
        String html = ResultBuilder.square()
                .first(new Site("well\033[2J\u202e1", new Point(0, 1), 1, Site.Status.CANDIDATE))
                .html();

        assertThat(html).contains("well [2J 1").doesNotContain("\033", "\\u001b[2J", "\u202e");
    }

    @Test
    void carriesThePlottingLibraryWithItsLicense() {
        String library =
                parse(ResultBuilder.unplaced()).expectFirst("body > script").data();

        assertThat(library).contains("Mike Bostock", "Permission to use", "scaleLinear");
    }

    @Test
    void aMapIsNotSplitAtTheDateLine() {
        Map<?, ?> candidates =
                (Map<?, ?>) data(parse(ResultBuilder.sea()), "site-map").get("candidates");

        assertThat(((Number) ((Map<?, ?>) candidates.get("x")).get("low")).doubleValue())
                .isEqualTo(178.2);
    }

    @Test
    void aMillionTargetsAndAHundredThousandSensorsFitInFiveMegabytes() {
        String html = ResultBuilder.huge().sensors(100_000).inferred(null).html();

        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
        assertThat(html).contains("share a dot", "are averaged", "6 largest groups");
    }

    private static Document parse(ResultBuilder result) {
        return Jsoup.parse(result.html());
    }

    private static List<String> kinds(Document page) {
        return page.select("figure").eachAttr("data-kind");
    }

    /** Of the first table that has it. */
    private static List<String> column(Document page, String heading) {
        String cells = "td[data-heading='" + heading + "']";
        return page.expectFirst("table:has(" + cells + ")").select(cells).eachText();
    }

    static Map<?, ?> data(Document page, String kind) {
        return (Map<?, ?>) Json.parse(
                page.expectFirst("figure[data-kind=" + kind + "] script").data());
    }

    private static ResultBuilder withAnExistingSensor(ResultBuilder result) {
        return result.first(new Site("old", null, 1, Site.Status.EXISTING));
    }

    /** The first that has this column. */
    private static List<String> row(Document page, String heading) {
        return page.expectFirst("tr:has(td[data-heading='" + heading + "'])")
                .select("td")
                .eachText();
    }

    private static Map<?, ?> first(Map<?, ?> data, String key) {
        return (Map<?, ?>) ((List<?>) data.get(key)).get(0);
    }

    private static double[] series(Map<?, ?> data, String key) {
        Map<?, ?> packed = (Map<?, ?>) data.get(key);
        return Arrays.stream(packed.get("levels").toString().split(" "))
                .mapToDouble(level -> ((Number) packed.get("low")).doubleValue()
                        + ((Number) packed.get("step")).doubleValue() * Integer.parseInt(level))
                .toArray();
    }
}
