package sonde.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.wiring.FrameworkWiring;
import sonde.api.Monitor;
import sonde.plugins.Retirement.Fate;

/** Keeps a bundle for each jar. A new version goes in beside the old, which retires only once the new one works. */
final class Deployer implements AutoCloseable {
    /** Makes a location unique, and leaves it an address that Felix's {@code update} can read. */
    private static final String FRAGMENT = "#plug-in-";

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final Retirement retirement;
    private final List<ServiceRegistration<?>> hooks;
    private final Map<Path, Bundle> deployed = new HashMap<>();

    Deployer(BundleContext context, Monitor monitor) {
        this.context = context;
        this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        Retirement hook = new Retirement(wiring, monitor);
        this.retirement = hook;
        this.hooks = List.of(
                context.registerService(FindHook.class, hook, null),
                context.registerService(ResolverHookFactory.class, triggers -> hook, null));
    }

    boolean has(Path jar) {
        return deployed.containsKey(jar);
    }

    /** The other jars whose bundles import from this one's. They must be installed anew to see a new version of it. */
    List<Path> dependents(Path jar) {
        Bundle bundle = deployed.get(jar);
        Collection<Bundle> closure = bundle == null ? List.of() : wiring.getDependencyClosure(List.of(bundle));
        return deployed.keySet().stream()
                .filter(other -> !other.equals(jar) && closure.contains(deployed.get(other)))
                .toList();
    }

    /** Puts the jar to work, and returns what it offers, in words. After a refusal, all is as it was. */
    String deploy(Path jar) throws Refusal {
        Bundle bundle = install(jar);
        Bundle old = deployed.get(jar);
        Optional<Bundle> builtIn = builtIn(bundle.getSymbolicName());
        try {
            if (builtIn.isPresent()
                    && wiring.getDependencyClosure(List.of(builtIn.get())).size() > 1) {
                throw new Refusal("other bundles import from the built-in " + bundle.getSymbolicName()
                        + ", so it can be replaced only in Sonde's bundles folder");
            }
            new Activation(context, wiring).start(bundle);
        } catch (Refusal e) {
            retirement.finish(bundle, Fate.UNINSTALL);
            throw e;
        }
        deployed.put(jar, bundle);
        builtIn.ifPresent(replaced -> retirement.begin(replaced, Fate.STOP));
        if (old != null) {
            retire(old);
        }
        return offers(bundle) + (builtIn.isPresent() ? ", in place of the built-in bundle" : "");
    }

    void remove(Path jar) throws Refusal {
        Bundle bundle = deployed.remove(jar);
        if (bundle != null) {
            retire(bundle);
        }
    }

    void finishRetirements() {
        retirement.finishIdle();
    }

    /** Checks and installs a private copy, since the jar itself may be overwritten at any moment. */
    private Bundle install(Path jar) throws Refusal {
        String unique = Long.toHexString(System.nanoTime());
        Path copy = context.getDataFile(unique + ".jar").toPath();
        try {
            Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
            JarCheck.requireWholeBundle(copy);
            try (InputStream in = Files.newInputStream(copy)) {
                return context.installBundle(jar.toUri() + FRAGMENT + unique, in);
            }
        } catch (IOException e) {
            throw new Refusal("it cannot be read or copied (" + e.getMessage() + ")", e);
        } catch (BundleException e) {
            throw new Refusal("its manifest is faulty (" + e.getMessage() + ")", e);
        } finally {
            copy.toFile().delete();
        }
    }

    private void retire(Bundle bundle) throws Refusal {
        String name = bundle.getSymbolicName();
        Optional<Bundle> builtIn = builtIn(name);
        try {
            if (builtIn.isPresent() && deployed.values().stream().noneMatch(b -> name.equals(b.getSymbolicName()))) {
                retirement.revoke(builtIn.get());
                builtIn.get().start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException e) {
            throw new Refusal("the built-in " + name + " does not start again (" + e.getMessage() + ")", e);
        } finally {
            retirement.begin(bundle, Fate.UNINSTALL);
        }
    }

    private Optional<Bundle> builtIn(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .filter(bundle -> !bundle.getLocation().contains(FRAGMENT))
                .findFirst();
    }

    private static String offers(Bundle bundle) {
        String names = Retirement.servicesOf(bundle).stream()
                .map(service -> service.getProperty("sonde.name"))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return (names.isEmpty() ? "no named plug-in" : names) + " (" + bundle.getSymbolicName() + " "
                + bundle.getVersion() + ")";
    }

    @Override
    public void close() {
        hooks.forEach(ServiceRegistration::unregister);
    }
}
