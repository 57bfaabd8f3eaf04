package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sonde.api.InputException;

class JsonTest {
    @Test
    void whatIsWrittenReadsBack() {
        Object tree = Map.of(
                "a \"b\"\n\u0001", Arrays.asList(1L, Double.parseDouble("2e23"), null, true, Map.of()), "ü", List.of());
        assertThat(Json.write(tree)).contains("2.0E23");
        assertThat(Json.parse(Json.write(tree))).isEqualTo(tree);
    }

    @Test
    void onlyTheLenientParserTakesNumbersThatAreNotFinite() {
        String text = "[nan, -inf, \"nan\", NaN]";
        assertThat(Json.parseLenient(text)).isEqualTo(List.of(Double.NaN, Double.NEGATIVE_INFINITY, "nan", Double.NaN));
        assertThatThrownBy(() -> Json.parse(text)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Json.write(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void brokenTextIsRefused() {
        for (String text : List.of("", "[1", "{\"a\":", "1 2", "[".repeat(100_000))) {
            assertThatThrownBy(() -> Json.parse(text)).isInstanceOf(InputException.class);
        }
    }
}
