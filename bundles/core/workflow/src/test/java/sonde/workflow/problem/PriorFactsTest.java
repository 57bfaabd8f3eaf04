package sonde.workflow.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sonde.api.model.Distribution;
import sonde.api.model.Point;
import sonde.study.plugin.Kind;
import sonde.workflow.FileStudy;

class PriorFactsTest extends FileStudy {
    private static final String PRIOR = "prior.name=field";

    /** In another order than the ensemble's. Only k1 is log-normal, and only it has a place. */
    private record Field(List<String> names, int dimension, boolean isGaussian) implements Distribution {
        @Override
        public double[] transform(double[] standardNormals) {
            return standardNormals.clone();
        }

        @Override
        public Logarithm logarithm(int parameter) {
            return parameter == 2 ? Logarithm.LN : Logarithm.NONE;
        }

        @Override
        public Optional<Point> place(int parameter) {
            return parameter == 2 ? Optional.of(new Point(3, 4)) : Optional.empty();
        }
    }

    @BeforeEach
    void installPrior() {
        bench.install(Kind.PRIOR, "field", (settings, context) -> new Field(List.of("s", "k2", "k1"), 3, false));
    }

    @Test
    void itsPlacesReachTheTargets() {
        assertThat(problem(PRIOR).targets().x()).containsExactly(3, Double.NaN, Double.NaN);
        bench.write("info.csv", "parameter,x,y", "k*,7,8");
        assertThat(problem(PRIOR, "parameter-info=info.csv").targets().y()).containsExactly(8, 8, Double.NaN);
    }

    @Test
    void aRawTargetWithALogPriorIsWarnedOfUntilTheUserChooses() {
        assertThat(problem(PRIOR).ensemble().targets().toArray()[0]).startsWith(value(0, 1));
        assertThat(bench.warnings).singleElement().asString().contains("'k1'", "--transform prior");

        assertThat(problem(PRIOR, "transform=prior").ensemble().targets().toArray()[0])
                .containsExactly(Math.log(value(0, 1)), value(0, 2), value(0, 3));
        assertThat(bench.warnings).isEmpty();

        bench.write("info.csv", "parameter,transform", "k1,none");
        problem(PRIOR, "parameter-info=info.csv");
        assertThat(bench.warnings).isEmpty();
        problem(PRIOR, "primary=flux");
        assertThat(bench.warnings).isEmpty();
    }

    @Test
    void withoutAPriorThereAreNoTransformsToTake() {
        assertRefused("this study has none", "transform=prior");
    }
}
