package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The keys that name an ensemble that was made beforehand. */
@ObjectClassDefinition(name = "Where the numbers come from")
public @interface EnsembleKeys {
    @AttributeDefinition(name = Settings.FILE, description = "Parameter values, a row a realization", required = false)
    String[] parameters();

    @AttributeDefinition(
            name = Settings.FILE,
            description = "Simulated observations without noise, a row a realization. Several files are joined",
            required = false)
    String[] observations();

    @AttributeDefinition(name = Settings.FOLDER, description = "An ensemble stored by 'sample'", required = false)
    String ensemble();

    @AttributeDefinition(name = Settings.FILE, description = "Parameters of a held-out ensemble", required = false)
    String[] testParameters();

    @AttributeDefinition(name = Settings.FILE, description = "Observations of a held-out ensemble", required = false)
    String[] testObservations();

    @AttributeDefinition(
            name = Settings.FOLDER,
            description = "A held-out ensemble stored by 'sample'",
            required = false)
    String testEnsemble();
}
