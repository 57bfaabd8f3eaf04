package sonde.api.design;

/**
 * A value that a target may pass, as {@code --above} or {@code --below} gives it.
 *
 * @param column the target's place among all targets
 * @param value in the target's raw unit
 * @param limit the same in its transformed unit
 * @since 1.2
 */
public record Threshold(String target, int column, Side side, double value, double limit) {
    /** Where a target lies that has passed. */
    public enum Side {
        ABOVE,
        BELOW
    }

    /** Takes a value in the target's transformed unit. One that equals the limit has not passed it. */
    public boolean isPassedBy(double transformed) {
        return side == Side.ABOVE ? transformed > limit : transformed < limit;
    }
}
