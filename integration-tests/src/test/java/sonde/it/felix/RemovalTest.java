package sonde.it.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.workflow.Session;
import sonde.api.workflow.Workflow;
import sonde.it.Folders;
import sonde.text.StudyFile;

/** Whatever does not name a stopped bundle's plug-in goes on working, with the same result. */
@ExtendWith(ServiceExtension.class)
class RemovalTest {
    @InjectService
    Workflow workflow;

    @TempDir
    Path folder;

    private Map<String, Settings> studies() {
        Settings darcy = Settings.EMPTY.with("model", "darcy-level-set").with("model.nodes", "5");
        Settings tsunami =
                StudyFile.read(Folders.checkout("examples/tsunami.toml")).with("model.cell-arcsec", "480");
        return Map.of(
                "a-optimal", darcy.with("criterion", "a-optimal"),
                "marginal-a-optimal", darcy.with("primary", "m_*").with("criterion", "marginal-a-optimal"),
                "d-optimal", darcy.with("criterion", "d-optimal"),
                "darcy-level-set", darcy,
                "shallow-water", tsunami);
    }

    @ParameterizedTest
    @CsvSource({
        "sonde.greedy-a-optimal, a-optimal, marginal-a-optimal d-optimal",
        "sonde.marginal-a-optimal, marginal-a-optimal, a-optimal d-optimal",
        "sonde.d-optimal, d-optimal, a-optimal marginal-a-optimal",
        "sonde.darcy-level-set, darcy-level-set, shallow-water",
        "sonde.shallow-water, shallow-water, darcy-level-set"
    })
    void stoppingOneBundleLeavesTheOthersWorking(String symbolicName, String plugin, String others)
            throws BundleException {
        Bundle bundle = Arrays.stream(
                        FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles())
                .filter(each -> each.getSymbolicName().equals(symbolicName))
                .findFirst()
                .orElseThrow();
        String own = design(plugin);
        var before = Arrays.stream(others.split(" ")).map(this::design).toList();
        bundle.stop();
        try {
            assertThatThrownBy(() -> design(plugin))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("'" + plugin + "' is installed");
            assertThat(Arrays.stream(others.split(" ")).map(this::design)).isEqualTo(before);
        } finally {
            bundle.start();
        }
        assertThat(design(plugin)).isNotBlank().isEqualTo(own);
    }

    private String design(String name) {
        Settings study = studies()
                .get(name)
                .with("samples", "8")
                .with("sensors", "2")
                .with("plain", "true")
                .with("out", folder.toString());
        try (Session session = workflow.open()) {
            return session.run("design", study, Monitor.SILENT).summary();
        }
    }
}
