package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sonde.api.result.Gain;

class FiguresTest {
    @Test
    void numbersKeepTheDigitsThatMatter() {
        assertThat(List.of(
                        Figures.of(12_345.6),
                        Figures.significant(0.09996, 3),
                        Figures.of(-1.5e-7),
                        Figures.within(1203.4712, 0.02),
                        Figures.given(105_000),
                        Figures.coordinate(4_229_963.2)))
                .containsExactly("12,350", "0.100", "-1.500e-7", "1,203.4712", "105,000", "4229963");
    }

    @Test
    void aShareIsNeverRoundedToAll() {
        assertThat(Figures.gain(new Gain(0.99999, 0.284, 1))).isEqualTo("99.9% (28% to 100%)");
        assertThat(Figures.gain(Gain.of(0.012))).isEqualTo("1.2%");
    }

    @Test
    void longNamesKeepWhatTellsThemApart() {
        assertThat(ShortNames.of(List.of(
                        "oname:fore_otype:lst_usecol:depletion_time:1081",
                        "oname:fore_otype:lst_usecol:drawdown_time:1081",
                        "w1")))
                .containsExactly("depletion", "drawdown", "w1");
        assertThat(ShortNames.of(
                        List.of("oname:hds_otype:lst_usecol:mw_1_time:30", "oname:hds_otype:lst_usecol:mw_1_time:60")))
                .containsExactly("mw_1 time:30", "mw_1 time:60");
        assertThat(ShortNames.of(List.of("hydraulic_conductivity_north_mean", "hydraulic_conductivity_south_mean")))
                .containsExactly("north", "south");
        List<String> clashing = List.of("hydraulic_conductivity_north", "hydraulic_conductivity_south", "north");
        assertThat(ShortNames.of(clashing)).isEqualTo(clashing);
    }
}
