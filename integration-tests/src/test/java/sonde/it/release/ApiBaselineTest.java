package sonde.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sonde.it.Folders;
import sonde.it.Release;

/** bnd's Maven plug-in cannot serve here: it lets a breaking change pass once the major version is raised. */
class ApiBaselineTest {
    private static final String API = "sonde.api.jar";
    private static final Path BUILT = Folders.installation().resolve("bundles/sonde.api.jar");

    @ParameterizedTest
    @EnumSource
    void theApiOnlyGrowsAndItsVersionsSaySo(Release release) throws Exception {
        try (Jar built = new Jar(BUILT.toFile());
                Jar released = new Jar(release.file(API).toFile())) {
            assertThat(faults(built, released)).isEmpty();
        }
    }

    @Test
    void aRemovedTypeAndAnUnversionedAdditionAreFound() throws Exception {
        try (Jar whole = new Jar(Release.V1_0_0.file(API).toFile());
                Jar reduced = new Jar(Release.V1_0_0.file(API).toFile())) {
            reduced.remove("sonde/api/design/Search.class");

            assertThat(faults(reduced, whole))
                    .singleElement()
                    .asString()
                    .contains("sonde.api.design breaks", "REMOVED sonde.api.design.Search");
            assertThat(faults(whole, reduced)).containsExactly("sonde.api.design needs @Version(\"1.1.0\")");
        }
    }

    /** A record may keep its old constructor and still break a record pattern, which baselining does not see. */
    @ParameterizedTest
    @EnumSource
    void recordsKeepTheirComponents(Release release) throws Exception {
        try (Jar jar = new Jar(release.file(API).toFile());
                URLClassLoader released = loader(release.file(API));
                URLClassLoader built = loader(BUILT)) {
            List<Class<?>> records = new ArrayList<>();
            for (String entry : jar.getResources().keySet()) {
                if (entry.startsWith("sonde/api/") && entry.endsWith(".class")) {
                    records.add(released.loadClass(entry.replace(".class", "").replace('/', '.')));
                }
            }
            records.removeIf(type -> !type.isRecord());
            assertThat(records).isNotEmpty();
            for (Class<?> type : records) {
                assertThat(components(built.loadClass(type.getName())))
                        .as(type.getName())
                        .isEqualTo(components(type));
            }
        }
    }

    private static List<String> faults(Jar newer, Jar older) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
                if (isBreaking(info.packageDiff)) {
                    faults.add(info.packageName + " breaks what was built against the release: "
                            + breaks(info.packageDiff).toList());
                } else if (info.mismatch) {
                    faults.add(info.packageName + " needs @Version(\"" + info.suggestedVersion + "\")");
                }
            }
        }
        return faults;
    }

    private static boolean isBreaking(Diff diff) {
        return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
    }

    private static Stream<String> breaks(Diff diff) {
        return diff.getChildren().stream()
                .filter(child -> isBreaking(child) || child.getDelta() == Delta.ADDED)
                .flatMap(child -> child.getDelta() == Delta.MAJOR
                        ? breaks(child).map(inner -> child.getName() + ": " + inner)
                        : Stream.of(child.getDelta() + " " + child.getName()));
    }

    private static URLClassLoader loader(Path jar) throws Exception {
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    private static String components(Class<?> record) {
        return Arrays.toString(record.getRecordComponents());
    }
}
