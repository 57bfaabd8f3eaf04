package sonde.text;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;

/** The shortest text of a number. JDK 17's own is slower and at times longer, so files would differ between JDKs. */
final class Digits {
    private Digits() {}

    static String of(double value) {
        return DoubleToDecimal.toString(value);
    }
}
