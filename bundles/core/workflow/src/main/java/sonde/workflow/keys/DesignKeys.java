package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys that say what design is wanted. */
@ObjectClassDefinition(name = "The design")
public @interface DesignKeys {
    @AttributeDefinition(
            name = "K",
            description = "How many sensors to add to the existing ones",
            min = "1",
            required = false)
    int sensors();

    @AttributeDefinition(
            name = "SHARE",
            description = "Find the fewest sensors that give this share, such as 90%, of what all candidates would",
            required = false)
    String reach();

    @AttributeDefinition(name = "NAME", description = "How to look for the best design", required = false)
    String search();
}
