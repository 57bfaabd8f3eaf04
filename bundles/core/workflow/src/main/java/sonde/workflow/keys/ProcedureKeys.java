package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys that say how the answer is estimated and checked. */
@ObjectClassDefinition(name = "Estimating, checking and reporting")
public @interface ProcedureKeys {
    /** Leaves a choice to cross-validation. */
    String AUTO = "auto";

    @AttributeDefinition(
            description = "The paper's algorithm and no more: no tuning, validation, baseline or report",
            required = false)
    boolean plain();

    @AttributeDefinition(
            name = "NAME",
            description = "What makes a design good; 'sonde list criterion' shows them",
            required = false)
    String criterion();

    @AttributeDefinition(
            name = "NAME",
            description = "How a design is judged, unless its criterion says; 'sonde list metric' shows them",
            required = false)
    String metric();

    @AttributeDefinition(
            name = "NAME",
            description = "How covariances are estimated",
            options = {
                @Option(value = AUTO),
                @Option(value = "sample"),
                @Option(value = "regression"),
                @Option(value = "enhanced"),
                @Option(value = "surrogate-only")
            })
    String estimator() default AUTO;

    @AttributeDefinition(name = "S", description = "Share of each reading's variance to add to its noise, or auto")
    String shrinkage() default AUTO;

    @AttributeDefinition(name = "R", description = "Penalty of the regression estimator, or auto")
    String ridge() default AUTO;

    @AttributeDefinition(
            name = "NAME",
            description = "How readings become estimates; auto tries all that 'sonde list predictor' shows",
            required = false)
    String predictor();

    @AttributeDefinition(description = "Folds of cross-validation; 0 turns it off", min = "0")
    int folds() default 10;

    @AttributeDefinition(
            name = "HOW",
            description =
                    "Folds of random rows, or blocks of consecutive ones; auto takes blocks for records and chains",
            options = {@Option(value = AUTO), @Option(value = "random"), @Option(value = "blocks")})
    String foldOrder() default AUTO;

    @AttributeDefinition(
            description = "Smaller ensembles to validate, each half the last; 0 turns it off",
            min = "0",
            max = "20")
    int learningCurve() default 3;

    @AttributeDefinition(description = "Write the report")
    boolean report() default true;

    @AttributeDefinition(
            name = "NAME",
            description = "Result writers to run, beside the standard files; 'sonde list writer' shows them",
            required = false)
    String[] write();
}
