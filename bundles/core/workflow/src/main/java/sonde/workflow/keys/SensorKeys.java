package sonde.workflow.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The keys that say what could be measured, and how well. */
@ObjectClassDefinition(name = "Sensors and their noise")
public @interface SensorKeys {
    @AttributeDefinition(
            name = Settings.FILE,
            description = "Table of observation, then any of sensor, noise, x, y, cost, status, group",
            required = false)
    String candidates();

    @AttributeDefinition(
            name = "SD",
            description =
                    "Standard deviation of the noise, or a share such as 5% or 5%+0.01, where the candidates give none",
            required = false)
    String noise();

    @AttributeDefinition(name = Settings.FILE, description = "Covariance matrix of correlated noise", required = false)
    String noiseCovariance();

    @AttributeDefinition(
            name = "REGEX",
            description = "Groups observations into sensors by its first capture in their names",
            required = false)
    String sensorPattern();

    @AttributeDefinition(
            name = "GLOB",
            description = "Sensors that are in place already, or a file of their names or places",
            required = false)
    String[] existing();

    @AttributeDefinition(name = "GLOB", description = "Sensors that may not be chosen", required = false)
    String[] exclude();

    @AttributeDefinition(
            name = Settings.FILE,
            description = "Named polygons in GeoJSON, each a group for --at-most and --at-least",
            required = false)
    String regions();

    @AttributeDefinition(description = "Read x and y as longitude and latitude, and distances in km", required = false)
    boolean geographic();
}
