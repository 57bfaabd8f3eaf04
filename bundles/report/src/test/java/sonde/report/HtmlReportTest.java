package sonde.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.posterior.ChainSummary;
import sonde.text.Json;

/** What a reader has with scripts off. */
class HtmlReportTest {
    @Test
    void opensWithTheAnswerAndHowFarToTrustIt() {
        Element header = parse(ResultBuilder.square()).expectFirst("header");

        assertThat(header.select("h1").text()).isEqualTo("Where to place 3 sensors");
        assertThat(header.expectFirst(".verdict p").text()).isEqualTo("These sensors remove much of the variance.");
        // Worth 10 to 5, validated 11 to 5.5, predicted 10 to 4; random designs are worth 10 to 6.
        assertThat(header.select("dt").eachText()).startsWith("Worth, roughly", "Validated gain", "Predicted gain");
        assertThat(header.select(".value").eachText()).containsExactly("50.0%", "50.0%", "60.0%", "40.0%", "200");
        assertThat(header.select(".warnings li").eachText()).containsExactly("The ensemble is small.");
    }

    @Test
    void listsSensorsAndTheSettingsThatRepeatTheRun() {
        Document page = parse(ResultBuilder.square());

        assertThat(page.expectFirst("tbody tr").select("td").eachText())
                .containsExactly("1", "w0", "0", "0", "31.8%", "6.000", "40.0%", "10.0%");
        assertThat(page.select("code").eachText()).contains("sonde design study.toml");
        assertThat(page.select("pre").text()).contains("sensors = 3");
        assertThat(column(page, "Reason")).containsExactly("The ensemble is small.");
    }

    @Test
    void existingSensorsAreMarkedAndCostNothingMore() {
        Document page = parse(ResultBuilder.square()
                .first(new Site("deep", new Point(0, 1), 2500, Site.Status.CANDIDATE))
                .first(new Site("old", null, 7, Site.Status.EXISTING))
                .sensors(402));

        assertThat(page.title()).isEqualTo("Where to add 401 sensors");
        assertThat(column(page, "Sensor")).startsWith("old (existing)").hasSize(20);
        assertThat(column(page, "Cost")).startsWith("0");
        assertThat(page.text()).contains("first 20 of 402 sensors", "for lack of a place: 1 candidate.");
    }

    @Test
    void placesAreNotRoundedAndStandInsHaveThemAndTheirCosts() {
        Document page = parse(ResultBuilder.valley()
                .first(new Site("deep", new Point(544_837, 4_229_963.25), 2500, Site.Status.CANDIDATE)));

        assertThat(page.expectFirst("tbody tr").select("td").eachText())
                .startsWith("1", "deep", "544837", "4229963.25", "2,500");
        assertThat(page.expectFirst("tr:has(td[data-heading=Stand-in])")
                        .select("td")
                        .eachText())
                .startsWith("1. deep", "w49", "A", "547237", "4232763", "1");
    }

    @Test
    void drawsEachGroupOfTargetsAsItsPlacesAllow() {
        assertThat(kinds(parse(ResultBuilder.square())))
                .containsExactly(
                        "site-map", "sensor-curve", "worth-map", "site-map", "fields", "profile", "learning-curve");
    }

    @Test
    void ranksTargetsThatHaveNoPlaces() {
        Document page = parse(ResultBuilder.unplaced().unassessed());

        assertThat(kinds(page)).containsExactly("sensor-curve", "profile");
        assertThat(column(page, "Target")).startsWith("p49", "p48", "p47");
        assertThat(page.text()).contains("There is no map", "have not been validated");
    }

    @Test
    void inferenceAddsMeansAndSaysWhenChainsHaveNotConverged() {
        Document page =
                parse(ResultBuilder.square().inferred(new ChainSummary(4, 20_000, 5000, 0.1, 0.25, 31, 1.4, false)));

        assertThat(kinds(page)).containsSequence("fields", "fields", "profile", "profile");
        assertThat(column(page, "Mean after")).startsWith("−0.85"); // sin(419 / 3.2)
        assertThat(page.select("header").text()).contains("Chains converged No");
        assertThat(page.select(".facts dd").eachText()).contains("20,000", "25.0%", "31.0", "1.400");
    }

    @Test
    void aComparisonIsWonOnTheValidatedErrorWhereThereIsOne() {
        ResultBuilder compared = ResultBuilder.square().compared(List.of("north", "south"));
        Document page = parse(compared);

        assertThat(column(page, "Variance left")).containsExactly("4.000", "4.250");
        assertThat(column(page, "Validated error")).containsExactly("5.500 ± 0.40", "5.000 ± 0.40");
        assertThat(kinds(page)).containsOnlyOnce("site-map", "sensor-curve");
        assertThat(page.expectFirst(".value").text()).isEqualTo("south");
        assertThat(parse(compared.unassessed()).expectFirst(".value").text()).isEqualTo("north");
    }

    @Test
    void aSampledPosteriorOpensWithTheEstimatesAndSaysNothingOfSingleSensors() {
        Document page =
                parse(ResultBuilder.square().unassessed().inferred(new ChainSummary(4, 900, 0, 1, 1, 900, 1, true)));

        assertThat(page.select("section h2").eachText()).startsWith("The estimates", "The sensors");
        assertThat(page.select("figure").eachAttr("data-kind")).doesNotContain("sensor-curve");
        assertThat(page.select("th").eachText()).contains("Sensor").doesNotContain("Variance left", "Gain");
    }

    @Test
    void namesStayText() {
        Document page = parse(ResultBuilder.square().withMarkup().compared(ResultBuilder.MARKUP));

        assertThat(page.select("img")).isEmpty();
        assertThat(page.select("script:not([type=application/json])")).hasSize(2);
        assertThat(page.select(".warnings li").eachText()).isEqualTo(ResultBuilder.MARKUP);
        assertThat((List<?>) data(page, "sensor-curve").get("designs"))
                .<Object>map(design -> ((Map<?, ?>) design).get("name"))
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
}
