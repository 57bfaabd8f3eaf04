package sonde.study.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import sonde.api.SondeException;
import sonde.text.Names;

/**
 * Tells one bundle's code from another's, for stored ensembles: by the version of its results if it states one, and
 * else by a digest.
 */
public final class BundleCode {
    /** Such as {@code 2}, or {@code 2;river=3} where the plug-in {@code river} has a version of its own. */
    private static final String HEADER = "Sonde-Results-Version";

    private static final String VERSION = "results version ";

    private BundleCode() {}

    /** Whether the code gives the results of all the bundle's builds that stated no version. */
    public static boolean isVersionZero(String code) {
        return code.startsWith(VERSION + "0 of ");
    }

    public static boolean isDigest(String code) {
        return !code.startsWith(VERSION);
    }

    /** The manifest is left out, so that a new version number alone does not make stored runs stale. */
    static String ofPlugin(Bundle bundle, String name) {
        return stated(bundle, name).orElseGet(() -> digest(wiring(bundle), path -> path.startsWith("/META-INF/")));
    }

    /** The code of each bundle whose packages or services this one uses, directly or not, by its symbolic name. */
    static SortedMap<String, String> ofLibraries(Bundle bundle) {
        SortedMap<String, String> libraries = new TreeMap<>();
        Set<BundleWiring> seen = new HashSet<>(Set.of(wiring(bundle)));
        Deque<BundleWiring> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty()) {
            for (BundleWiring library : providers(queue.remove()).toList()) {
                if (library.getBundle().getBundleId() != Constants.SYSTEM_BUNDLE_ID && seen.add(library)) {
                    queue.add(library);
                    libraries.merge(
                            library.getRevision().getSymbolicName(), ofLibrary(library), (a, b) -> a + " and " + b);
                }
            }
        }
        return libraries;
    }

    /** A library may keep classes and native code under META-INF. */
    private static String ofLibrary(BundleWiring library) {
        return stated(library.getBundle(), "")
                .orElseGet(() -> digest(library, path -> path.matches("/META-INF/(MANIFEST\\.MF|maven/.*)")));
    }

    private static Stream<BundleWiring> providers(BundleWiring user) {
        List<BundleWire> wires = user.getRequiredWires(null);
        ServiceReference<?>[] services =
                user.getBundle().getState() == Bundle.ACTIVE ? user.getBundle().getServicesInUse() : null;
        return Stream.concat(
                        (wires == null ? Stream.<BundleWire>empty() : wires.stream())
                                .filter(BundleCode::bringsCode)
                                .map(BundleWire::getProviderWiring),
                        (services == null ? Stream.<ServiceReference<?>>empty() : Stream.of(services))
                                .filter(service -> !isOsgi(((String[]) service.getProperty(Constants.OBJECTCLASS))[0]))
                                .map(ServiceReference::getBundle)
                                .filter(Objects::nonNull)
                                .map(provider -> provider.adapt(BundleWiring.class)))
                .filter(Objects::nonNull);
    }

    /** A dynamic import is wired only at its first use, so it would make the identity depend on what has run before. */
    private static boolean bringsCode(BundleWire wire) {
        BundleCapability capability = wire.getCapability();
        return capability.getNamespace().equals(BundleRevision.BUNDLE_NAMESPACE)
                || (capability.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE) instanceof String name
                        && !isOsgi(name)
                        && !"dynamic"
                                .equals(wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE)));
    }

    private static boolean isOsgi(String name) {
        return name.startsWith("org.osgi.");
    }

    private static Optional<String> stated(Bundle bundle, String plugin) {
        String header = bundle.getHeaders("").get(HEADER);
        if (header == null) {
            return Optional.empty();
        }
        String text = header.replaceAll("\\s", "");
        if (!text.matches("[\\w.]+(;[^;=]+=[\\w.]+)*")) {
            throw new SondeException("The bundle " + bundle.getSymbolicName() + " has the header " + HEADER + " "
                    + Names.quoted(header) + ". It must be of the form 2, or 2;NAME=3.");
        }
        String[] parts = text.split(";", -1);
        String version = Stream.of(parts)
                .filter(part -> part.startsWith(plugin + "="))
                .map(part -> part.substring(plugin.length() + 1))
                .findFirst()
                .orElse(parts[0]);
        return Optional.of(VERSION + version + " of " + bundle.getSymbolicName());
    }

    private static BundleWiring wiring(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring == null) {
            throw new SondeException("The bundle " + bundle.getSymbolicName() + " has just been removed. Try again.");
        }
        return wiring;
    }

    /** Of the revision that is in use, which after an update need not be the bundle's latest. */
    private static String digest(BundleWiring wiring, Predicate<String> leftOut) {
        List<URL> entries = wiring.findEntries("/", "*", BundleWiring.FINDENTRIES_RECURSE).stream()
                .filter(entry -> !entry.getPath().endsWith("/") && !leftOut.test(entry.getPath()))
                .sorted(Comparator.comparing(URL::getPath))
                .toList();
        Digest digest = new Digest();
        for (URL entry : entries) {
            try (InputStream in = entry.openStream()) {
                digest.add(entry.getPath()).add(in.readAllBytes());
            } catch (IOException e) {
                throw new SondeException(
                        "The bundle " + wiring.getRevision().getSymbolicName() + " cannot be read: " + e.getMessage(),
                        e);
            }
        }
        return digest.finish();
    }
}
