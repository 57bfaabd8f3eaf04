package sonde.report.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.UnhandledAlertException;
import org.w3c.dom.Element;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.posterior.ChainSummary;
import sonde.report.ResultBuilder;

class ReportInBrowserTest {
    private static final int WIDE = 1200;
    private static final int NARROW = 360;
    private static final String NOTE = "Alone: ";
    private static final String SCRIPT = "<script>alert(1)</script>";

    @TempDir
    static Path folder;

    private static Chromium browser;

    @BeforeAll
    static void start() {
        browser = new Chromium(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    static Stream<Named<ResultBuilder>> results() throws IOException {
        ChainSummary chains = new ChainSummary(4, 20_000, 5000, 0.1, 0.25, 900, 1.004, true);
        Site longName = new Site("a_name_with_no_end_".repeat(8), new Point(0, 0), 3, Site.Status.EXISTING);
        return Stream.of(
                named("a crowded square", ResultBuilder.square().first(longName).sensors(40)),
                named("inference at sea", ResultBuilder.sea().inferred(chains)),
                named("a valley", valley()),
                named(
                        "a long schedule",
                        ResultBuilder.boreholes(LocalDate.of(2030, 1, 1)
                                        .datesUntil(LocalDate.of(2031, 1, 1))
                                        .map(String::valueOf)
                                        .toList())
                                .sensors(30)),
                named(
                        "a decision",
                        ResultBuilder.boreholes(List.of("1", "2", "3"))
                                .decided()
                                .inferred(null)),
                named("the Pacific", ResultBuilder.pacific().sensors(10)),
                named("no places", ResultBuilder.unplaced().unassessed().sensors(1)),
                named(
                        "one place",
                        new ResultBuilder()
                                .candidates(3, i -> new Point(5e5, 4e6))
                                .targets("f", 1, i -> null)),
                named("a comparison", ResultBuilder.square().withMarkup().compared(ResultBuilder.MARKUP)),
                named("a comparison at sea", ResultBuilder.sea().compared(List.of("a", "b", "c", "d", "W".repeat(60)))),
                named("a million targets", ResultBuilder.huge().sensors(500)));
    }

    @ParameterizedTest
    @MethodSource("results")
    void everyFigureIsDrawnOfflineWithNothingOverlappingOrCutOff(ResultBuilder result) throws Exception {
        browser.open(result.html(), WIDE);
        assertThat(faults()).isEmpty();

        browser.resize(NARROW);
        await(() -> (Boolean) browser.run("return [...document.querySelectorAll('figure > svg')]"
                + ".every(svg => svg.getAttribute('width') < " + NARROW + ")"));
        assertThat(faults()).isEmpty();
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests()).isEmpty();
    }

    @Test
    void aSensorNamedLikeAScriptShowsAsText() throws IOException {
        browser.open(ResultBuilder.square().withMarkup().html(), WIDE);

        assertThat(firstSensor()).isEqualTo(SCRIPT);
        assertThat(browser.find(".sensor title").getDomProperty("textContent")).isEqualTo(SCRIPT);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void pointingAtACandidateShowsItsNameAsTextAndItsFigures() throws IOException {
        browser.open(ResultBuilder.square().withMarkup().html(), WIDE);
        browser.run(
                "const map = document.querySelector('.pointable'); const box = map.getBoundingClientRect();"
                        + " map.dispatchEvent(new PointerEvent('pointermove', {clientX: box.x + box.width / 2, clientY: box.y + box.height / 2}));");
        assertThat(browser.find(".pointing").getDomProperty("textContent"))
                .isEqualTo(SCRIPT + "Alone: 20%Lost without it: 3%");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aGeographicMapIsTrueToScale() throws IOException {
        browser.open(ResultBuilder.sea().html(), WIDE);

        // At 60 degrees north, four degrees of longitude are as long as two of latitude.
        double width = Double.parseDouble(browser.find(".frame").getDomAttribute("width"));
        double height = Double.parseDouble(browser.find(".frame").getDomAttribute("height"));
        assertThat(width).isCloseTo(height, withinPercentage(0.1));
    }

    @Test
    void aScaleBarIsAsLongAsItSays() throws IOException {
        browser.open(ResultBuilder.sea().html(), WIDE);

        // The map spans two degrees of latitude, of 111.2 km each.
        double pixels = Double.parseDouble(browser.find(".frame").getDomAttribute("height")) / 222.4;
        assertThat(texts("#figure-1 .key text")).last().isEqualTo("20 km");
        assertThat(((Number) browser.run("return document.querySelector('.scale-bar').getBBox().width")).doubleValue())
                .isCloseTo(20 * pixels, withinPercentage(0.1));
    }

    @Test
    void sensorsAtOnePlaceHaveBadgesAndNamesOfTheirOwnOverTheBackdrop() throws IOException {
        Point place = new Point(545_437, 4_230_663);
        ResultBuilder valley = valley().first(new Site("upper", place, 1, Site.Status.CANDIDATE))
                .first(new Site("lower", place, 1, Site.Status.EXISTING));
        browser.open(valley.sensors(2).html(), WIDE);

        assertThat(texts("#figure-1 .sensor text")).containsExactly("1");
        assertThat(texts("#figure-1 .label")).containsExactly("upper", "lower");
        assertThat(texts("#figure-1 .key text")).contains("River", "Pumping well", "Wetland", "Existing sensor");
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sea, 2, curve, The gain against the number of sensors, These sensors|An estimate from these runs|At random|All candidates|90% confidence",
        "sea, 1, site-map, Where the sensors are, 179°W|Elevation (m)|Patches|Candidate|Region|20 km",
        "pacific, 3, fields, The standard deviation of wind, Sensor|Land (Natural Earth)|Sd of wind|297 targets"
    })
    void aSavedFigureHasItsTitleAndItsWholeKey(String result, int number, String kind, String title, String key)
            throws Exception {
        browser.open((result.equals("sea") ? ResultBuilder.sea() : ResultBuilder.pacific()).html(), NARROW);

        browser.find("#figure-" + number + " button").click();

        Path file = folder.resolve("figure-" + number + "-" + kind + ".svg");
        await(() -> file.toFile().length() > 0);
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(title);
        assertThat(svg.getTextContent()).contains(key.split("\\|"));
        // With none of the page's styles or scripts.
        browser.open("<!DOCTYPE html><meta charset=utf-8><figure id=saved>" + Files.readString(file), WIDE);
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8.27, 11.69", "8.5, 11"})
    void noPrintedFigureIsCutByAPageAndAnOpenNoteIsNotPrinted(double width, double height) throws IOException {
        browser.open(valley().html(), WIDE);
        browser.tap(".pointable");
        assertThat(browser.find(".pointing").getText()).contains(NOTE);

        List<String> pages = printed(width, height);

        assertThat(cutFigures(pages)).isEmpty();
        assertThat(String.join("", pages)).contains("forecast9").doesNotContain(NOTE, "Save as SVG");
    }

    @Test
    void aTapElsewhereClosesTheNote() throws IOException {
        browser.open(ResultBuilder.square().html(), NARROW);
        browser.tap(".pointable");
        assertThat(browser.find(".pointing").isDisplayed()).isTrue();

        browser.tap("figure[data-kind=worth-map] .y-title");

        assertThat(browser.find(".pointing").isDisplayed()).isFalse();
    }

    /** Each check above must notice a report that was spoiled on purpose. */
    @Nested
    class TheChecksNotice {
        private final String html = ResultBuilder.square().withMarkup().html();

        @Test
        void aScriptErrorAndAMissingFigure() throws IOException {
            browser.open(html.replace("data-kind=\"profile\"", "data-kind=\"unknown\""), WIDE);

            assertThat(browser.errors()).singleElement().asString().contains("TypeError");
            assertThat(faults()).singleElement().asString().contains("is not drawn");
        }

        @Test
        void aRequest() throws IOException {
            HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            server.start();
            try {
                String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/logo.png";
                String fetching = html.replace("<main>", "<main><img src='" + url + "'>");

                browser.open(fetching, WIDE);
                assertThat(browser.errors()).anyMatch(error -> error.contains("Content Security Policy"));

                browser.open(fetching.replace("Content-Security-Policy", "none"), WIDE);
                assertThat(browser.requests()).contains(url);
            } finally {
                server.stop(0);
            }
        }

        @Test
        void aNameThatRuns() {
            String running =
                    html.replaceFirst("\"sensor\">&lt;script&gt;alert\\(1\\)&lt;/script&gt;", "\"sensor\">" + SCRIPT);

            assertThatThrownBy(() -> {
                        browser.open(running, WIDE);
                        firstSensor();
                    })
                    .isInstanceOf(UnhandledAlertException.class);
        }

        @Test
        void aCutFigureAndAPrintedNote() throws IOException {
            String spoiled = "figure > svg { height: 400mm; max-height: none } .pointing { display: block }</style>";
            browser.open(html.replace("</style>", spoiled), WIDE);
            browser.tap(".pointable");

            List<String> pages = printed(8.5, 11);

            assertThat(cutFigures(pages)).isNotEmpty();
            assertThat(String.join("", pages)).contains(NOTE);
        }

        @Test
        void textThatOverlapsOrIsCutOff() throws IOException {
            browser.open(html.replace("</style>", "svg text { font-size: 60px } h1 { width: 200vw }</style>"), WIDE);

            assertThat(faults().toString()).contains("overlaps", "is cut off", "wider than the window");
        }
    }

    private static ResultBuilder valley() throws IOException {
        return ResultBuilder.valley()
                .backdrop(Files.writeString(folder.resolve("valley.geojson"), ResultBuilder.VALLEY_FEATURES));
    }

    /** The pages, with a mark at the top and the foot of each figure. */
    private static List<String> printed(double width, double height) throws IOException {
        browser.run("""
                document.head.appendChild(document.createElement('style')).textContent = `
                    figure::before, figure::after { display: block; font-size: 4px }
                    figure::before { content: 'top:' attr(id) ';' }
                    figure::after { content: 'foot:' attr(id) ';' }`""");
        return browser.print(width, height);
    }

    private static List<String> cutFigures(List<String> pages) {
        // A font may join f and i.
        List<String> plain =
                pages.stream().map(page -> page.replace("\ufb01", "fi")).toList();
        return IntStream.rangeClosed(1, texts("figure").size())
                .mapToObj(number -> "figure-" + number + ";")
                .filter(id ->
                        plain.stream().noneMatch(page -> page.contains("top:" + id) && page.contains("foot:" + id)))
                .toList();
    }

    private static List<String> texts(String selector) {
        Object texts =
                browser.run("return [...document.querySelectorAll('" + selector + "')].map(each => each.textContent)");
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    private static String firstSensor() {
        return browser.find("td[data-heading=sensor]").getText();
    }

    private static List<?> faults() throws IOException {
        try (InputStream script = ReportInBrowserTest.class.getResourceAsStream("faults.js")) {
            return (List<?>) browser.run(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries at waiting for the browser").isLessThan(1200);
            Thread.sleep(50);
        }
    }
}
