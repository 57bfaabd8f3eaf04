package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The keys that bear on every command.  */
@ObjectClassDefinition(name = "General")
public @interface CommonKeys {
    /** The latest form of study that this version reads. */
    int STUDY_FORMAT = 1;

    @AttributeDefinition(name = Settings.FOLDER, description = "Folder for the results")
    String out() default "sonde-out";

    @AttributeDefinition(
            name = Settings.FOLDER,
            description = "Folder for the result files alone, so that --out holds only stored runs",
            required = false)
    String results();

    @AttributeDefinition(description = "Start of the random numbers; the same seed gives the same result")
    long seed() default 1;

    @AttributeDefinition(
            description = "Most threads to use; one for each core if not given",
            min = "1",
            max = "4096",
            required = false)
    int threads();

    @AttributeDefinition(description = "Version of the study format", min = "1")
    int format() default STUDY_FORMAT;
}
