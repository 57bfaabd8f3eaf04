package sonde.shallowwater;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.ForwardModel;
import sonde.api.model.Simulator;
import sonde.tsunami.Scenario;
import sonde.tsunami.keys.TsunamiKeys;

/** The tsunami problem of Koval and Nicholson, for any coast. */
@Component
@SondePlugin(name = "shallow-water", description = "A tsunami from slip on fault patches, read at sea-floor gauges")
@Designate(ocd = TsunamiKeys.class)
public final class ShallowWater implements ForwardModel {
    @Override
    public Simulator open(Settings settings) {
        return new TsunamiSimulator(Scenario.read(settings));
    }
}
