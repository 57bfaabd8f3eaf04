package sonde.tsunami.keys;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;

/** The {@code [model]} table of a tsunami study. */
@ObjectClassDefinition
public @interface TsunamiKeys {
    @AttributeDefinition(
            name = Settings.FILE,
            description = "Elevation in m, negative at sea: a GeoClaw type 2 or 3 file, or an ESRI ASCII grid")
    String bathymetry();

    @AttributeDefinition(name = Settings.FILE, description = "A table of fault patches")
    String fault();

    @AttributeDefinition(
            name = Settings.FILE,
            required = false,
            description = "A table of candidate gauges; without it they are laid on a lattice")
    String gauges();

    @AttributeDefinition(
            required = false,
            description = "West and east edge of the domain, in degrees; without it, those of the bathymetry")
    double[] longitudes();

    @AttributeDefinition(
            required = false,
            description = "South and north edge of the domain, in degrees; without it, those of the bathymetry")
    double[] latitudes();

    @AttributeDefinition(description = "Side of a cell, in seconds of arc", min = "0")
    double cellArcsec() default 120;

    @AttributeDefinition(description = "Cells shallower than this, in m, are land: a reflecting wall", min = "0")
    double minDepth() default 10;

    @AttributeDefinition(description = "Poisson's ratio of the crust", min = "0", max = "0.5")
    double poissonRatio() default 0.25;

    @AttributeDefinition(description = "How many gauges the lattice has", min = "1", max = "100000")
    int gaugeCount() default 214;

    @AttributeDefinition(description = "Least and greatest water depth of a gauge on the lattice, in m")
    double[] gaugeDepths() default {1000, 6000};

    @AttributeDefinition(description = "A gauge within this distance of a patch's centroid is near, in km", min = "0")
    double nearKm() default 40;

    @AttributeDefinition(description = "Standard deviation of the error of a near gauge, in m", min = "0")
    double nearNoise() default 0.08;

    @AttributeDefinition(description = "Standard deviation of the error of any other gauge, in m", min = "0")
    double farNoise() default 0.005;

    @AttributeDefinition(description = "When each gauge is read, in seconds after the rupture")
    double[] times() default {5, 35, 65, 95, 125, 155, 185, 215, 245};

    @AttributeDefinition(description = "A reading is the mean over this many seconds around its time", min = "0")
    double meanSeconds() default 2;
}
