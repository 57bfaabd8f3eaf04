package sonde.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import sonde.it.Folders;

/** Makes a bundle as a plug-in's author would, from nothing but the API, and without the time that Maven takes. */
final class PlugInJar {
    private PlugInJar() {}

    /** Compiles the files in a folder, whose package must be under {@code org.example}, and leaves the classes there. */
    static Path build(Path sources, Path jar) throws Exception {
        List<String> libraries = List.of(
                Folders.installation().resolve("bundles/sonde.api.jar").toString(),
                jarOf(Component.class),
                jarOf(Designate.class));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", sources.toString(), "-cp", String.join(File.pathSeparator, libraries)));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();

        Files.createDirectories(jar.getParent());
        try (Builder bnd = new Builder()) {
            bnd.addClasspath(sources.toFile());
            for (String library : libraries) {
                bnd.addClasspath(new File(library));
            }
            bnd.setBundleSymbolicName("example");
            bnd.setProperty("-privatepackage", "org.example.*");
            bnd.build().write(jar.toFile());
            assertThat(bnd.getErrors()).isEmpty();
        }
        return jar;
    }

    private static String jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
