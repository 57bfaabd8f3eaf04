package sonde.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a reader wants them, the same in every locale. */
final class Format {
    static final String NONE = "–";

    private Format() {}

    /** Four significant digits. */
    static String number(double value) {
        return significant(value, 4);
    }

    static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return signed(rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.HALF_UP))
                    + "e"
                    + signed(BigDecimal.valueOf(exponent));
        }
        return signed(rounded.setScale(Math.max(0, digits - 1 - exponent), RoundingMode.HALF_UP));
    }

    /** A value to the third digit of {@code spread}, so that a head of 1,203.47 ± 0.02 keeps what matters. */
    static String within(double value, double spread) {
        if (!Double.isFinite(value) || !Double.isFinite(spread) || spread <= 0) {
            return number(value);
        }
        int place = (int) Math.floor(Math.log10(spread)) - 2;
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_UP);
        return significant(rounded.doubleValue(), Math.min(12, rounded.precision()));
    }

    /** A number that the user gave, such as a cost, without trailing zeros. */
    static String given(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6));
        return significant(value, rounded.stripTrailingZeros().precision());
    }

    /** A coordinate as it was given, to be typed into a GPS or a GIS. One that was computed keeps eight digits. */
    static String place(double value) {
        BigDecimal given = BigDecimal.valueOf(value).stripTrailingZeros();
        int digits = given.precision() <= 11 ? 11 : Math.max(8, given.precision() - given.scale());
        return given.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    static String withError(double value, double standardError) {
        return number(value) + " ± " + significant(standardError, 2);
    }

    static String percent(double fraction) {
        if (!Double.isFinite(100 * fraction)) {
            return NONE;
        }
        return signed(BigDecimal.valueOf(100 * fraction).setScale(1, RoundingMode.HALF_UP)) + "%";
    }

    static String count(long count) {
        return signed(BigDecimal.valueOf(count));
    }

    /** Such as {@code 1 sensor} or {@code 1,600 sensors}. */
    static String count(long count, String noun) {
        return count(count) + " " + (count == 1 ? noun : noun + "s");
    }

    private static String signed(BigDecimal value) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (value.signum() < 0 ? digits.insert(0, '−') : digits).toString();
    }
}
