package sonde.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TargetGroupTest {
    @Test
    void anIndexIsNoPartOfAStem() {
        List<String> names = List.of("psi_12", "p0", "psi_3", "kr01c20", "k_3_12", "hk1_7", "hk2_7", "pd_ten", "v[3]");

        List<TargetGroup> groups = TargetGroup.of(names);

        assertThat(groups).map(TargetGroup::stem).containsExactly("psi", "p", "kr", "k", "hk1", "hk2", "pd_ten", "v");
        assertThat(groups.get(0).members()).containsExactly(0, 2);
    }

    @Test
    void manyNumberedStemsAreOneGroup() {
        List<String> names =
                IntStream.range(0, 100).mapToObj(i -> "well" + i + "_1").toList();

        assertThat(TargetGroup.of(names)).map(TargetGroup::stem).containsExactly("well");
    }
}
