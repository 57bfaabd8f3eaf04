package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void caseSpacesAndCompositionMakeNoDifference() {
        assertThat(Names.key("\u00a0KU\u0308STE  Nord ")).isEqualTo("küste nord");
    }

    @Test
    void onlyANearChoiceIsSuggested() {
        List<String> keys = List.of("sensors", "samples", "noise-covariance");
        assertThat(Names.nearest("Snesors", keys)).contains("sensors");
        assertThat(Names.nearest("noise-cov", keys)).contains("noise-covariance");
        assertThat(Names.nearest("budget", keys)).isEmpty();
    }

    @Test
    void aGlobKnowsStarsAndQuestionMarksOnly() {
        assertThat(List.of("K[1]_a", "k[1]_", "k1_a", "xk[1]_a", "k[1]_ab_c"))
                .filteredOn(Glob.of("k[?]*_?")::matches)
                .containsExactly("K[1]_a", "k[1]_ab_c");
    }
}
