package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys that bear on the rows of any source. */
@ObjectClassDefinition(name = "Where the numbers come from")
public @interface RowKeys {
    @AttributeDefinition(
            name = "NAME",
            description = "Dimension or column that numbers the realizations, where that is not evident",
            required = false)
    String rows();

    @AttributeDefinition(
            name = "X",
            description =
                    "Numbers or words that mark a failed run or an absent reading; none takes every number as it stands",
            required = false)
    String[] missing();

    @AttributeDefinition(
            name = "COLUMN=VALUE",
            description = "Flags that make a value a gap, such as flag=N,M",
            required = false)
    String[] reject();

    @AttributeDefinition(
            name = "RULE",
            description = "What a value such as <0.05 counts as: half (the default), limit, zero or missing",
            required = false)
    String nonDetects();

    @AttributeDefinition(
            name = "COLUMN|FILE",
            description = "How much each run counts: a column of the ensemble, or a file with a weight for each run",
            required = false)
    String runWeights();
}
