package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys that limit a design, and the random ones that it is compared with. */
@ObjectClassDefinition(name = "The design")
public @interface LimitKeys {
    @AttributeDefinition(
            name = "COST",
            description = "The most that the new sensors may cost together",
            min = "0",
            required = false)
    double budget();

    @AttributeDefinition(
            name = "LENGTH",
            description = "Least distance from a new sensor to any other; km where places are geographic",
            min = "0",
            required = false)
    double minDistance();

    @AttributeDefinition(
            name = "GROUP=N",
            description = "The most new sensors in a group; a glob sets it for each group that it matches",
            required = false)
    String[] atMost();

    @AttributeDefinition(name = "GROUP=N", description = "The fewest new sensors in a group", required = false)
    String[] atLeast();

    @AttributeDefinition(description = "Random designs to compare with; 0 turns them off", min = "0", max = "1000000")
    int randomDesigns() default 100;
}
