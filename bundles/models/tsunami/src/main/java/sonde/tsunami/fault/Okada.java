package sonde.tsunami.fault;

import sonde.tsunami.grid.Earth;

/**
 * Vertical displacement at the surface of an elastic half-space, from a rectangular dislocation: equations 25 to 29 of
 * Okada (1985), Bull. Seismol. Soc. Am. 75, 1135-1154, whose letters these are. In his frame x runs along strike from
 * 0 to the length, y points up dip, and the origin lies above the bottom edge.
 */
final class Okada {
    /** Below this cosine the general formulas lose more to rounding than those for a vertical fault are off. */
    private static final double VERTICAL = 1e-7;

    /** Uplift for a unit of each kind of dislocation. Strike slip is left-lateral and dip slip is a thrust. */
    record Uplift(double strikeSlip, double dipSlip, double opening) {
        static final Uplift NONE = new Uplift(0, 0, 0);

        Uplift plus(double factor, Uplift other) {
            return new Uplift(
                    strikeSlip + factor * other.strikeSlip,
                    dipSlip + factor * other.dipSlip,
                    opening + factor * other.opening);
        }
    }

    private final double length;
    private final double width;
    private final double bottom;
    private final double sin;
    private final double cos;

    /** μ / (λ + μ). */
    private final double elasticity;

    /** Lengths are in any one unit, and the dip in degrees. */
    Okada(double length, double width, double bottom, double dip, double poissonRatio) {
        this.length = length;
        this.width = width;
        this.bottom = bottom;
        this.sin = Earth.sin(dip);
        this.cos = Math.abs(Earth.cos(dip)) < VERTICAL ? 0 : Earth.cos(dip);
        this.elasticity = 1 - 2 * poissonRatio;
    }

    Uplift at(double x, double y) {
        double p = y * cos + bottom * sin;
        double q = y * sin - bottom * cos;
        double scale = 1 / (2 * Math.PI);
        return Uplift.NONE
                .plus(scale, corner(x, p, q))
                .plus(-scale, corner(x, p - width, q))
                .plus(-scale, corner(x - length, p, q))
                .plus(scale, corner(x - length, p - width, q));
    }

    /** How far a point of the surface is from the rim of the rectangle. The uplift is smooth over that distance. */
    double distanceToRim(double x, double y) {
        double p = y * cos + bottom * sin;
        double q = y * sin - bottom * cos;
        double beyondEnds = Math.max(-x, x - length);
        double beyondSides = Math.max(-p, p - width);
        double inPlane =
                square(Math.max(beyondEnds, beyondSides)) + square(Math.max(0, Math.min(beyondEnds, beyondSides)));
        return Math.sqrt(inPlane + q * q);
    }

    private Uplift corner(double xi, double eta, double q) {
        double r = Math.sqrt(xi * xi + eta * eta + q * q);
        double yTilde = eta * cos + q * sin;
        double dTilde = eta * sin - q * cos;
        if (r + dTilde <= 0) {
            return Uplift.NONE;
        }
        // Okada's rule for the singular lines: a term whose denominator vanishes is zero.
        double rEta = stableSum(r, eta, xi * xi + q * q);
        double rXi = stableSum(r, xi, eta * eta + q * q);
        double qOverREta = rEta == 0 ? 0 : q / rEta;
        double qOverRXi = rXi == 0 ? 0 : q / rXi;
        double theta = q == 0 ? 0 : StrictMath.atan(xi * eta / (q * r));
        double i4;
        double i5;
        if (cos == 0) {
            i4 = -elasticity * q / (r + dTilde);
            i5 = -elasticity * xi * sin / (r + dTilde);
        } else {
            double logREta = rEta == 0 ? -StrictMath.log(r - eta) : StrictMath.log(rEta);
            double x = Math.sqrt(xi * xi + q * q);
            double rise = eta * (x + q * cos) + x * (r + x) * sin;
            i4 = elasticity / cos * (StrictMath.log(r + dTilde) - sin * logREta);
            i5 = xi == 0 ? 0 : 2 * elasticity / cos * StrictMath.atan(rise / (xi * (r + x) * cos));
        }
        return new Uplift(
                -(dTilde * qOverREta / r + qOverREta * sin + i4 * sin),
                -(dTilde * qOverRXi / r + sin * theta - i5 * sin * cos),
                yTilde * qOverRXi / r + cos * (xi * qOverREta / r - theta) - i5 * sin * sin);
    }

    /** r + a, where r² = a² + rest. For a negative a the plain sum would cancel. */
    private static double stableSum(double r, double a, double rest) {
        return a >= 0 ? r + a : rest / (r - a);
    }

    private static double square(double value) {
        return value * value;
    }
}
