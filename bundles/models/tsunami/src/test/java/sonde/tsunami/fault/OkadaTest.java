package sonde.tsunami.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.tsunami.fault.Okada.Uplift;
import sonde.tsunami.grid.Earth;

class OkadaTest {
    private static final List<ToDoubleFunction<Uplift>> MODES =
            List.of(Uplift::strikeSlip, Uplift::dipSlip, Uplift::opening);

    /** Okada (1985), Table 2. The slopes test the vertical faults, most of whose own values are zero. */
    @ParameterizedTest
    @CsvSource({
        "2, 3,  70, 0, -2.747E-3, -5.175E-3,  2.945E-4",
        "2, 3,  70, 1, -3.564E-2,  4.088E-3,  2.626E-3",
        "2, 3,  70, 2,  3.214E-3, -3.730E-4,  1.040E-2",
        "0, 0,  90, 0,  0,         0,         2.289E-2",
        "0, 0,  90, 1,  0,         0,        -7.166E-2",
        "0, 0,  90, 2, -1.606E-2, -9.146E-3,  0",
        "0, 0, -90, 0,  0,         0,        -4.422E-3",
        "0, 0, -90, 1,  0,         0,        -1.901E-2",
        "0, 0, -90, 2, -7.740E-3, -1.843E-3,  0"
    })
    void matchesTable2ToFourDigits(
            double x, double y, double dip, int mode, BigDecimal uplift, BigDecimal slopeX, BigDecimal slopeY) {
        Okada okada = new Okada(3, 2, 4, dip, 0.25);
        ToDoubleFunction<Uplift> part = MODES.get(mode);
        double h = 1e-4;
        assertRoundsTo(uplift, part.applyAsDouble(okada.at(x, y)));
        assertRoundsTo(slopeX, part.applyAsDouble(okada.at(x + h, y).plus(-1, okada.at(x - h, y))) / (2 * h));
        assertRoundsTo(slopeY, part.applyAsDouble(okada.at(x, y + h).plus(-1, okada.at(x, y - h))) / (2 * h));
    }

    private static void assertRoundsTo(BigDecimal printed, double value) {
        double tolerance = printed.signum() == 0 ? 1e-10 : printed.ulp().doubleValue() / 2;
        assertThat(value).isCloseTo(printed.doubleValue(), within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {89.99, 89.9999, 89.99999, 89.999999})
    void nearlyVerticalFaultsApproachTheVerticalOne(double dip) {
        Uplift vertical = new Okada(3, 2, 4, 90, 0.25).at(1, -2);
        Uplift nearly = new Okada(3, 2, 4, dip, 0.25).at(1, -2);
        for (ToDoubleFunction<Uplift> mode : MODES) {
            assertThat(mode.applyAsDouble(nearly))
                    .isCloseTo(mode.applyAsDouble(vertical), within(0.01 * (90 - dip) + 1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {14, 60, 90})
    void theFloorJumpsByTheThrowWhereAFaultBreaksIt(double dip) {
        Okada okada = new Okada(30, 10, 10 * Earth.sin(dip), dip, 0.25);
        double trace = 10 * Earth.cos(dip);
        Uplift jump = okada.at(12, trace - 1e-6).plus(-1, okada.at(12, trace + 1e-6));
        assertThat(jump.dipSlip()).isCloseTo(Earth.sin(dip), within(1e-5));
        assertThat(jump.strikeSlip()).isCloseTo(0, within(1e-5));
    }

    @Test
    void isFiniteAndSmallOnTheSingularLines() {
        for (double dip : new double[] {14, 45, 90}) {
            Okada okada = new Okada(30, 10, 10 * Earth.sin(dip), dip, 0.25);
            for (double x : new double[] {-20, 0, 15, 30, 50}) {
                for (double y : new double[] {-10, 0, dip == 90 ? 0 : 10 * Earth.cos(dip), 20}) {
                    assertThat(okada.at(x, y).dipSlip()).isBetween(-1.0, 1.0);
                    assertThat(okada.at(x, y).strikeSlip()).isFinite();
                }
            }
        }
    }
}
