package sonde.plugins;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.osgi.framework.Constants;

/** Reads a jar from end to end. Felix would meet the damage only when a run loads the class that it is in. */
final class JarCheck {
    private JarCheck() {}

    static void requireWholeBundle(Path file) throws Refusal {
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("wrong checksum of " + entry.getName());
                    }
                }
            }
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new Refusal("it is not an OSGi bundle, as its manifest has no Bundle-SymbolicName");
            }
        } catch (IOException | IllegalArgumentException | SecurityException e) {
            throw new Refusal("it is damaged or only partly copied (" + e.getMessage() + ")", e);
        }
    }
}
