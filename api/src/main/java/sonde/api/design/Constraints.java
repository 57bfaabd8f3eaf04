package sonde.api.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** Which sets of sensors are allowed. Some set is: Sonde refuses constraints that cannot be met before it searches. */
@ProviderType
public interface Constraints {
    /** The sensors that every design starts with. */
    int[] existing();

    /**
     * The sensors that may join {@code chosen}, in rising order; none once the design is full. Each keeps to the budget,
     * the least distance and the quotas, and leaves enough money for the sensors still wanted.
     */
    int[] additions(int[] chosen);

    /**
     * Whether a design that starts with {@code chosen} can still reach the number of sensors wanted, and
     * each quota's least. A search asks
     * before it commits to an addition, because a sensor can crowd out too many of the others.
     */
    boolean canComplete(int[] chosen);

    /** How many sensors to add; empty where the budget alone decides. */
    OptionalInt count();

    /**
     * What a sensor costs as the only new one, with any {@link SharedCost}. No design costs more than the sum of these,
     * so a search that adds them up keeps to the budget.
     */
    double cost(int sensor);

    /**
     * What each of the candidates would add to the cost of {@code chosen}.
     *
     * @since 1.2
     */
    default double[] addedCosts(int[] chosen, int[] candidates) {
        return Arrays.stream(candidates).mapToDouble(this::cost).toArray();
    }

    /**
     * The costs that sensors share and that are yet to be paid. The methods above allow for them.
     *
     * @since 1.2
     */
    default List<SharedCost> sharedCosts() {
        return List.of();
    }

    /** The most that the new sensors may cost together, if there is a limit. */
    OptionalDouble budget();

    /** The limits on groups. The methods above keep to them, so only a search that states them to a solver needs this. */
    List<Quota> quotas();

    /** The other sensors that are free to be chosen and stand too close to this one, in rising order. */
    int[] tooClose(int sensor);
}
