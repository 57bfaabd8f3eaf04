package sonde.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import sonde.api.result.Gain;

/** Numbers for people to read, the same in every locale. The files hold every digit. */
public final class Figures {
    private Figures() {}

    /** To four significant digits. */
    public static String of(double value) {
        return significant(value, 4);
    }

    /** Empty for a value that is not finite. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent < -4 || exponent > 8
                ? String.format(Locale.ROOT, "%." + (digits - 1) + "fe%d", rounded.movePointLeft(exponent), exponent)
                : String.format(Locale.ROOT, "%,." + Math.max(0, digits - 1 - exponent) + "f", rounded);
    }

    /** A value to the third digit of its spread, so that a head of 1,203.47 +/- 0.02 keeps what matters. */
    public static String within(double value, double spread) {
        if (!Double.isFinite(value) || !Double.isFinite(spread) || spread <= 0) {
            return of(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale(2 - (int) Math.floor(Math.log10(spread)), RoundingMode.HALF_UP);
        return significant(rounded.doubleValue(), Math.min(12, rounded.precision()));
    }

    /** A number that the user gave, such as a cost, without trailing zeros. */
    public static String given(double value) {
        return Double.isFinite(value)
                ? significant(
                        value,
                        BigDecimal.valueOf(value)
                                .round(new MathContext(9))
                                .stripTrailingZeros()
                                .precision())
                : "";
    }

    /** To be copied, so with no separators. One that was typed is whole; one that was computed finds the place again. */
    public static String coordinate(double value) {
        BigDecimal given = BigDecimal.valueOf(value).stripTrailingZeros();
        return given.round(new MathContext(given.precision() <= 11 ? 11 : Math.abs(value) < 1e7 ? 7 : 9))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String withError(double value, double standardError) {
        return of(value) + " +/- " + significant(standardError, 2);
    }

    /** In whole percent, unless that would hide how near it is to none or to all. */
    public static String percent(double share) {
        double percent = 100 * share;
        boolean fine = (Math.abs(percent) >= 0.05 && Math.abs(percent) < 1.95) || (percent > 99 && percent < 100);
        return fine
                ? String.format(Locale.ROOT, "%.1f%%", Math.min(99.9, percent))
                : Double.isFinite(percent) ? String.format(Locale.ROOT, "%,d%%", Math.round(percent)) : "";
    }

    /** Such as {@code 28% (23% to 33%)}. */
    public static String gain(Gain gain) {
        return percent(gain.share())
                + (gain.isBounded() ? " (" + percent(gain.low()) + " to " + percent(gain.high()) + ")" : "");
    }
}
