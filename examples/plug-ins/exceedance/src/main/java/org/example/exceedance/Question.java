package org.example.exceedance;

import java.util.List;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.design.RealizationSet;

/** Is the size of a target above a limit? The criterion and the metric have these keys in common. */
final class Question {
    @ObjectClassDefinition
    @interface Keys {
        @AttributeDefinition(description = "The target that the question is about")
        String target() default "f";

        @AttributeDefinition(description = "The answer is yes where the target's absolute value is above this", min = "0")
        double limit() default 1;
    }

    private Question() {}

    /** The true answer in each run. */
    static boolean[] answers(RealizationSet runs, Settings settings) {
        Keys keys = settings.as(Keys.class);
        List<String> targets = runs.targetNames();
        if (!targets.contains(keys.target())) {
            throw settings.invalid("target", "is " + keys.target() + ", which is not among the study's targets");
        }
        double[][] values = new double[runs.targetValues().rows()][1];
        runs.targetValues().copyColumns(targets.indexOf(keys.target()), 1, values);
        boolean[] answers = new boolean[values.length];
        for (int run = 0; run < values.length; run++) {
            if (Double.isNaN(values[run][0])) {
                throw new InputException(keys.target() + " has gaps, where no decision is right or wrong.");
            }
            answers[run] = Math.abs(values[run][0]) > keys.limit();
        }
        return answers;
    }
}
