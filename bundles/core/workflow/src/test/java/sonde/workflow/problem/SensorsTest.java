package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;
import sonde.engine.problem.Noise;
import sonde.engine.problem.Problem;
import sonde.engine.rules.Limits;
import sonde.workflow.FileStudy;
import sonde.workflow.sensors.StudyLimits;

class SensorsTest extends FileStudy {
    private static final String CANDIDATES = "candidates=c.csv";
    private static final String COVARIANCE = "noise-covariance=n.csv";

    @Test
    void readingsAreGroupedAndUnlistedOnesAreNoCandidates() {
        bench.write(
                "c.csv",
                "observation,sensor,noise,x,y,cost,status,depth",
                "w*,,0.1,,,4,,7",
                "w1_*,Well 1,,1,2,,existing,7",
                "W1_T2,well 1,0.25,,,9,,7");
        Problem problem = problem(CANDIDATES);

        assertThat(problem.sensors().sites())
                .containsExactly(
                        new Site("Well 1", new Point(1, 2), 9, Site.Status.EXISTING),
                        new Site("w2_t1", null, 4, Site.Status.CANDIDATE));
        assertThat(problem.sensors().readingNames()).containsExactly("w1_t1", "w1_t2", "w2_t1");
        assertThat(problem.sensors().firstReading()).containsExactly(0, 2, 3);
        assertThat(problem.noise().variances()).containsExactly(0.1 * 0.1, 0.0625, 0.1 * 0.1);
        assertThat(problem.ensemble().readings().toArray()[0]).containsExactly(value(0, 1), value(0, 3), value(0, 2));
        assertThat(bench.notes).singleElement().asString().contains("not used: 'depth'");
    }

    @Test
    void aCostThatIsLeftOutAmongOthersIsNoted() {
        bench.write("c.csv", "observation,cost", "w1_t1,5000", "flux,");
        assertThat(problem(CANDIDATES).sensors().sites()).extracting(Site::cost).containsExactly(5000.0, 1.0);
        assertThat(bench.notes).singleElement().asString().contains("cost 1: 'flux'");
    }

    @Test
    void aPatternGroupsTimeSeries() {
        assertThat(problem("sensor-pattern=^(W\\d)_").sensors().sites())
                .extracting(Site::name)
                .containsExactly("w1", "w2", "flux");
        assertRefused("needs parentheses", "sensor-pattern=w.*");
        assertRefused("is not a regular expression", "sensor-pattern=(w");
        assertRefused("matches no observation", "sensor-pattern=(z)_");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPatternThatBacktracksForEverIsRefused() {
        observations.get(0).set(4, "a".repeat(60));
        assertRefused("takes too many steps to match 'aaa", "sensor-pattern=(.*a){25}b");
    }

    @Test
    void optionsSetStatuses() {
        assertThat(problem("exclude=w*", "existing=w2_t1").sensors().sites())
                .extracting(Site::status)
                .containsExactly(
                        Site.Status.EXCLUDED, Site.Status.EXISTING, Site.Status.EXCLUDED, Site.Status.CANDIDATE);
        assertRefused("and so has 'existing'", "exclude=flux", "existing=FLUX");
        assertRefused("'w3*', which matches no candidate sensor", "exclude=w3*");
    }

    @Test
    void longitudeAndLatitudeMakePlacesGeographic() {
        bench.write("c.csv", "observation,Latitude,lon", "flux,38,143");
        SiteMap map = problem(CANDIDATES).sensors().map();
        assertThat(map.geographic()).isTrue();
        assertThat(map.candidates().get(0).place()).isEqualTo(new Point(143, 38));

        bench.write("c.csv", "observation,x,y", "flux,38,143");
        assertThat(problem(CANDIDATES).sensors().map().geographic()).isFalse();
        assertRefused("no longitude and latitude", CANDIDATES, "geographic=true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            observation,noise       | flux,0     | w1_t1,1    | the noise of 'flux' is a standard deviation and must be positive
            observation,noise       | flux,-1    | w1_t1,1    | the noise of 'flux'
            observation,noise       | flux,inf   | w1_t1,1    | 'flux' must be finite
            observation,noise       | flux,1e200 | w1_t1,1    | The noise of 'flux' is 1e200
            observation,noise       | flux,      | w1_t1,1    | No noise is given for 'flux'
            observation,noise       | flux,1     | FLUX,2     | 'FLUX' is also on line 2
            observation,noise       | flux,1     | w1_t3,1    | 'w1_t3' matches no observation
            observation,nosie       | flux,1     | w1_t1,1    | Did you mean 'noise'?
            observation,cost        | flux,-1    | w1_t1,1    | the cost of 'flux' must not be negative
            observation,status      | flux,old   | w1_t1,     | Write one of: candidate, existing, excluded
            observation,sensor,cost | w1_t1,w,1  | w1_t2,w,2  | the sensor 'w' has another cost on line 2
            """)
    void refuses(String header, String first, String second, String message) {
        bench.write("c.csv", header, first, second);
        assertRefused(message, CANDIDATES, "noise=");
    }

    @Test
    void noiseIsNeverAssumedOrZero() {
        assertRefused("Sonde assumes none", "noise=");
        assertRefused("'noise' is a standard deviation and must be positive", "noise=0");
    }

    @Test
    void correlatedNoiseIsMatchedByName() {
        bench.write("n.csv", "name,flux,w1_t1", "w1_t1,1,2", "flux,4,1");
        Noise noise = problem(COVARIANCE).noise();

        assertThat(noise.variances()).containsExactly(2, 0.25, 0.25, 4);
        assertThat(noise.covariance())
                .isDeepEqualTo(new double[][] {{2, 0, 0, 1}, {0, 0.25, 0, 0}, {0, 0, 0.25, 0}, {1, 0, 0, 4}});
        assertRefused("No noise is given for 'w2_t1', 'w1_t2'", COVARIANCE, "noise=");
    }

    @Test
    void correlatedNoiseWithoutNamesFollowsTheColumns() {
        bench.write("n.csv", "1.5,0,0.5", "0,2,0", "0.5,0,3");
        assertThat(problem(COVARIANCE, "noise=", "primary=flux", "sensor-pattern=(w.)")
                        .noise()
                        .covariance())
                .isDeepEqualTo(new double[][] {{1.5, 0.5, 0}, {0.5, 3, 0}, {0, 0, 2}});
        assertRefused("Name its columns", COVARIANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            flux,w1_t1 | 1.5,2   | 2,1.5 | is not positive definite
            flux,w1_t1 | 1.5,0.5 | 0,1.5 | A covariance matrix is symmetric
            flux,w1_t1 | 1.5,0   | 0,0   | the noise variance of 'w1_t1' must be positive
            flux,w9    | 1.5,0   | 0,1.5 | 'w9', which is no observation
            """)
    void refusesACovariance(String header, String first, String second, String message) {
        bench.write("n.csv", header, first, second);
        assertRefused(message, COVARIANCE);
    }

    @Test
    void aNoiseInPercentIsAShareOfTheRootMeanSquare() {
        double size = Math.sqrt(IntStream.range(0, ROWS)
                .mapToDouble(i -> value(i, 2) * value(i, 2))
                .average()
                .orElseThrow());
        assertThat(Math.sqrt(problem("noise=5%").noise().variances()[1])).isCloseTo(0.05 * size, within(1e-12));
        assertThat(Math.sqrt(problem("noise=1e+0 + 5 %").noise().variances()[1]))
                .isCloseTo(0.05 * size + 1, within(1e-12));
        bench.write("c.csv", "observation;noise", "w1_t1;", "w2_t1;2,5%+0,01");
        double[] variances = problem("candidates=c.csv").noise().variances();
        assertThat(Arrays.stream(variances).map(Math::sqrt).toArray())
                .containsExactly(new double[] {0.5, 0.025 * size + 0.01}, within(1e-12));
        List.of("%", "0%", "5%+", "5%-1", "5%+3%", "x%")
                .forEach(text -> assertRefused("as in 5%+0.01", "noise=" + text));
        set(observations, "flux", 0, ROWS, "0");
        assertRefused("'flux' is a share of its size", "noise=5%");
    }

    @Test
    void aBudgetNeedsTheCostOfEachCandidateThatCanBeChosen() {
        bench.write("c.csv", "observation,cost", "w*,3", "flux,n/a");
        assertRefused("there is none for 'flux'", "candidates=c.csv", "budget=5");
        assertRefused("needs each candidate's cost", "budget=5");
        assertThat(problem("candidates=c.csv", "budget=5", "exclude=flux")
                        .sensors()
                        .count())
                .isEqualTo(4);
    }

    @Test
    void limitsNameTheGroupsOfTheCandidates() {
        bench.write("c.csv", "observation,group", "w1_*,site_1; North", "w2_*,north|site_2", "flux,");
        List<Site> sites = problem("candidates=c.csv").sensors().sites();
        assertThat(sites.get(1).groups()).containsExactly("North", "site_2");
        assertThat(StudyLimits.of(
                                bench.settings("at-most=site_2=0,site_*=1", "at-least=NORTH = 2"),
                                OptionalInt.empty(),
                                new SiteMap(sites, false, null))
                        .groups())
                .containsExactly(
                        new Limits.GroupLimit("North", 2, Integer.MAX_VALUE),
                        new Limits.GroupLimit("site_1", 0, 1),
                        new Limits.GroupLimit("site_2", 0, 0));
        Map.of(
                        "nort=1",
                        "Did you mean 'North'",
                        "north",
                        "GROUP=N",
                        "north=-1",
                        "GROUP=N",
                        "north=1,north=2",
                        "two limits")
                .forEach((item, message) -> assertThatThrownBy(() -> StudyLimits.of(
                                bench.settings("at-most=" + item),
                                OptionalInt.empty(),
                                new SiteMap(sites, false, null)))
                        .hasMessageContaining(message));
    }
}
