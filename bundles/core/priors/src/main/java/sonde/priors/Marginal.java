package sonde.priors;

/** The distribution of one parameter, with two numbers whose meaning depends on the family. */
record Marginal(Family family, double center, double width) {
    /** PEST's convention: the bounds of a normal lie two standard deviations from its mean. */
    private static final int SDS_BETWEEN_BOUNDS = 4;

    /** Beyond this, the normal distribution function is within rounding of 0 or 1. */
    private static final double FAR_TAIL = 8.3;

    enum Family {
        NORMAL,
        LOG_NORMAL,
        UNIFORM,
        LOG_UNIFORM;

        boolean isUniform() {
            return this == UNIFORM || this == LOG_UNIFORM;
        }

        Scale scale() {
            return this == NORMAL || this == UNIFORM ? Scale.NONE : Scale.LN;
        }
    }

    static Marginal of(Entry entry) {
        String word = entry.text("distribution");
        Family family = word.isEmpty()
                ? Family.NORMAL
                : Choices.of(Family.class, word, why -> entry.invalid("distribution", why));
        if (!family.isUniform() && !entry.has("lower") && !entry.has("upper")) {
            double mean = needed(entry, "mean", family);
            double sd = needed(entry, "sd", family);
            if (sd < 0) {
                throw entry.invalid("sd", "must not be negative");
            }
            return new Marginal(family, mean, sd);
        }
        if (entry.has("mean") || entry.has("sd")) {
            throw entry.invalid(entry.has("mean") ? "mean" : "sd", "is one too many: " + takes(family));
        }
        return between(entry, family);
    }

    private static Marginal between(Entry entry, Family family) {
        double lower = needed(entry, "lower", family);
        double upper = needed(entry, "upper", family);
        if (upper < lower) {
            throw entry.invalid("upper", "must not be below 'lower'");
        }
        if (family.scale() == Scale.LN) {
            if (lower <= 0) {
                throw entry.invalid("lower", "must be positive, since its logarithm is taken");
            }
            lower = StrictMath.log(lower);
            upper = StrictMath.log(upper);
        }
        double range = upper - lower;
        return new Marginal(family, (lower + upper) / 2, family.isUniform() ? range : range / SDS_BETWEEN_BOUNDS);
    }

    private static double needed(Entry entry, String key, Family family) {
        return entry.number(key).orElseThrow(() -> entry.invalid(key, "is missing: " + takes(family)));
    }

    private static String takes(Family family) {
        return "a " + Choices.spelling(family) + " distribution takes "
                + (family.isUniform() ? "" : "either 'mean' and 'sd', or ") + "'lower' and 'upper'";
    }

    double transform(double standardNormal) {
        double offset = family.isUniform() ? massFromZeroTo(standardNormal) : standardNormal;
        return family.scale().value(center + width * offset);
    }

    double mean() {
        if (family == Family.LOG_UNIFORM) {
            return StrictMath.exp(center) * (width == 0 ? 1 : StrictMath.sinh(width / 2) / (width / 2));
        }
        return family.scale().expected(center, width * width);
    }

    /** The series of Marsaglia (2004), good to about 1e-15. Libraries use Math.exp, whose last bit may vary. */
    private static double massFromZeroTo(double z) {
        if (!(Math.abs(z) < FAR_TAIL)) {
            return Math.signum(z) / 2;
        }
        double sum = z;
        double term = z;
        double before = 0;
        for (int odd = 3; sum != before; odd += 2) {
            before = sum;
            term *= z * z / odd;
            sum += term;
        }
        double mass = sum * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        return Math.max(-0.5, Math.min(0.5, mass));
    }
}
