package sonde.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "0.8|0.8000",
                "4750.4|4,750",
                "-1234567|-1,235,000",
                "9.99996|10.00",
                "1.5e-7|1.500e-7",
                "2e12|2.000e12",
                "NaN|''"
            })
    void numbersHaveFourDigits(double value, String text) {
        assertThat(Figures.of(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1203.47123|0.02|1,203.4712", "4123456.7|900|4,123,457", "1e-17|0.5|0", "0.25|0|0.2500"})
    void aValueKeepsTheDigitsThatItsSpreadCallsFor(double value, double spread, String text) {
        assertThat(Figures.within(value, spread)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2500|2,500", "0.1|0.1", "12.75|12.75", "0|0"})
    void givenNumbersGainNoZeros(double value, String text) {
        assertThat(Figures.given(value)).isEqualTo(text);
    }
}
