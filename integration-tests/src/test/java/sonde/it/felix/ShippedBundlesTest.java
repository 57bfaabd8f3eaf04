package sonde.it.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;
import sonde.api.workflow.PluginInfo;
import sonde.api.workflow.Workflow;

@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
class ShippedBundlesTest {
    @InjectBundleContext
    BundleContext context;

    @InjectService
    Workflow workflow;

    @Test
    void allResolveAndStartInFelix() {
        assertThat(context.getBundle(0).getSymbolicName()).isEqualTo("org.apache.felix.framework");
        assertThat(Arrays.stream(context.getBundles()).filter(bundle -> bundle.getState() != Bundle.ACTIVE))
                .isEmpty();
    }

    @Test
    void everyPlugInCanBeMade() throws Exception {
        assertThat(workflow.plugins()).extracting(PluginInfo::name).contains("darcy-level-set", "zero-map");
        for (ServiceReference<?> plugin : context.getAllServiceReferences(null, "(sonde.name=*)")) {
            assertThat(context.getService(plugin))
                    .as("%s", plugin.getProperty("sonde.name"))
                    .isNotNull();
            context.ungetService(plugin);
        }
    }
}
