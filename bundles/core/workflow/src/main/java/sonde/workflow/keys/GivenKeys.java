package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The key that gives sensors which have been chosen already. */
@ObjectClassDefinition(name = "The design")
public @interface GivenKeys {
    @AttributeDefinition(
            name = "A,B,C|FILE",
            description = "Sensors by name, a folder of results, or a table with a column 'sensor'",
            required = false)
    String[] design();
}
