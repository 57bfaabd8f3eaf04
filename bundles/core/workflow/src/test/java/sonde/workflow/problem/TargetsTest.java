package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.engine.problem.Problem;
import sonde.workflow.FileStudy;

class TargetsTest extends FileStudy {
    private static final String INFO = "parameter-info=info.csv";

    @Test
    void theLastMatchWinsAndAnEmptyCellSaysNothing() {
        bench.write("info.csv", "Parameter,weight,transform,x,y", "*,2,log10,,", "K2,5,,1,2", "s,,none,,");
        Problem problem = problem(INFO);

        assertThat(problem.targets().weights()).containsExactly(2, 5, 2);
        assertThat(problem.targets().y()).containsExactly(Double.NaN, 2, Double.NaN);
        assertThat(problem.ensemble().targets().toArray()[0])
                .containsExactly(Math.log10(value(0, 1)), Math.log10(value(0, 2)), value(0, 3));
    }

    @Test
    void aForecastIsATargetAndNoCandidate() {
        bench.write("info.csv", "parameter,weight,transform", "*,1,log10", "flux,3,");
        Problem mixed = problem("primary=FLUX,k2", INFO);

        assertThat(mixed.targets().names()).containsExactly("k2", "flux");
        assertThat(mixed.targets().weights()).containsExactly(1, 3);
        assertThat(mixed.ensemble().targets().toArray()[1]).containsExactly(Math.log10(value(1, 2)), value(1, 4));
        assertThat(mixed.sensors().readingNames()).doesNotContain("flux");
        assertThat(problem("primary=flux", "parameters=", INFO)
                        .ensemble()
                        .targets()
                        .toArray()[1])
                .containsExactly(value(1, 4));
    }

    @Test
    void aStarMeansTheParameters() {
        assertThat(problem("primary=*").targets().names()).containsExactly("k1", "k2", "s");
    }

    @Test
    void aPrimaryThatMatchesNothingIsNamed() {
        assertRefused("'flx', which matches no parameter or observation. Did you mean 'flux'?", "primary=k1,flx");
        assertRefused("Every candidate is a forecast", "primary=w*,flux");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            parameter,weight    | z*,1   | line 2, column 'parameter': 'z*' matches no parameter
            parameter,weight    | k1,-1  | the weight of 'k1' must not be negative
            parameter,weight    | *,#REF! | '#REF!' is not a number
            parameter,weight    | *,0    | The weights of all targets
            parameter,transform | k1,log | Write one of: none, log10, ln
            parameter,wieght    | k1,1   | Did you mean 'weight'?
            parameter,x         | k1,1   | has no column 'y'
            """)
    void refuses(String header, String row, String message) {
        bench.write("info.csv", header, row);
        assertRefused(message, INFO);
    }

    @Test
    void dominatingTargetsAreNotedAndScalingWeighsAllEqually() {
        IntStream.range(0, ROWS).forEach(i -> set(parameters, "k2", i, i + 1, "" + (1e9 + 1e4 * i)));
        load();
        assertThat(bench.notes).singleElement().asString().contains("'k2' makes 100%", "--scale prior");

        // The sample variance of 0 to 11 is 13.
        assertThat(problem("scale=prior").targets().weights())
                .usingComparatorWithPrecision(1e-12)
                .containsExactly(256 / 13.0, 1e-8 / 13, 256 / 9.0 / 13);
        assertThat(bench.notes).isEmpty();
    }
}
