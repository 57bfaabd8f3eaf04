package sonde.study.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sonde.api.Settings;

class NameIndexTest {
    @Test
    void numberedNamesAreFoundWithoutBeingHeld() {
        NameIndex names = NameIndex.numbered("p", 2_000_000_000);
        assertThat(names.find(List.of("P1999999999", " p0 ", "p01", "p-1", "p2000000000", "q1", "p")))
                .containsExactly(1_999_999_999, 0, -1, -1, -1, -1, -1);
    }

    @Test
    void globsMatchTheSameOnceTheNamesAreSorted() {
        List<String> names =
                IntStream.range(0, 500).mapToObj(i -> "W" + i % 37 + "_t" + i).toList();
        NameIndex index = NameIndex.of(names, "It", "names");
        for (int round = 0; round < 3; round++) {
            for (String pattern : List.of("w1_*", "*_T12", "w?_t1?", "*3_*", "w3*99", "x*", "?1_t1")) {
                int[] expected = IntStream.range(0, names.size())
                        .filter(i -> names.get(i)
                                .matches("(?i)" + pattern.replace("?", ".").replace("*", ".*")))
                        .toArray();
                assertThat(index.matching(pattern)).as(pattern).isEqualTo(expected);
            }
        }
    }

    @Test
    void commasInBracketsBelongToTheName() {
        assertThat(Globs.patterns(Settings.EMPTY.with("primary", "k[1,2], m_*,", "h(3,4)"), "primary"))
                .containsExactly("k[1,2]", "m_*", "h(3,4)");
    }
}
