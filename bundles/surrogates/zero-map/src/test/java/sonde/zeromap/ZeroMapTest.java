package sonde.zeromap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Linearization;
import sonde.api.model.ModelContext;
import sonde.api.model.Observation;
import sonde.api.model.Parameter;

class ZeroMapTest {
    private record Context(List<Parameter> parameters, List<Observation> observations, Settings modelSettings)
            implements ModelContext {}

    @Test
    void predictsZeroForEachObservationOfTheModel() {
        List<Observation> observations = List.of(Observation.named("a"), Observation.named("b"));
        Linearization map = new ZeroMap()
                .linearize(Settings.EMPTY, new Context(List.of(Parameter.named("k")), observations, Settings.EMPTY));
        double[][] used = {{7, 7}, {7, 7}};
        map.jacobian().copyColumns(0, 1, used);

        assertThat(map.description().observations()).isEqualTo(observations);
        assertThat(map.offset()).containsExactly(0, 0);
        assertThat(used).isDeepEqualTo(new double[][] {{0, 7}, {0, 7}});
    }

    @Test
    void cannotStandInForAModel() {
        assertThatThrownBy(() ->
                        new ZeroMap().linearize(Settings.EMPTY, new Context(List.of(), List.of(), Settings.EMPTY)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--surrogate");
    }
}
