package sonde.plugins;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import sonde.api.Monitor;

/**
 * Bundles on their way out. Nothing new may find their services or import their packages, but each stays until the
 * last run that holds one of its services has ended.
 */
final class Retirement implements FindHook, ResolverHook {
    /** What becomes of a bundle once it is idle. */
    enum Fate {
        /** A built-in, which is needed again if its replacement goes. */
        STOP,
        UNINSTALL
    }

    private final Map<Bundle, Fate> leaving = new ConcurrentHashMap<>();
    private final FrameworkWiring wiring;
    private final Monitor monitor;

    Retirement(FrameworkWiring wiring, Monitor monitor) {
        this.wiring = wiring;
        this.monitor = monitor;
    }

    static List<ServiceReference<?>> servicesOf(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getState() == Bundle.ACTIVE ? bundle.getRegisteredServices() : null;
        return services == null ? List.of() : List.of(services);
    }

    void begin(Bundle bundle, Fate fate) {
        leaving.put(bundle, fate);
    }

    void revoke(Bundle bundle) {
        leaving.remove(bundle);
    }

    /** Stops or uninstalls those that nothing uses any more. */
    void finishIdle() {
        leaving.forEach((bundle, fate) -> {
            if (bundle.getState() == Bundle.UNINSTALLED) {
                leaving.remove(bundle);
            } else if (isIdle(bundle)) {
                leaving.remove(bundle);
                finish(bundle, fate);
            }
        });
    }

    private boolean isIdle(Bundle bundle) {
        return servicesOf(bundle).stream().allMatch(service -> isUsedOnlyBy(bundle, service))
                && wiring.getDependencyClosure(List.of(bundle)).size() <= 1;
    }

    /** One component of a bundle may hold another for good. */
    private static boolean isUsedOnlyBy(Bundle owner, ServiceReference<?> service) {
        Bundle[] users = service.getUsingBundles();
        return users == null || (users.length == 1 && users[0].equals(owner));
    }

    void finish(Bundle bundle, Fate fate) {
        try {
            switch (fate) {
                case STOP -> bundle.stop(Bundle.STOP_TRANSIENT);
                case UNINSTALL -> bundle.uninstall();
            }
        } catch (BundleException e) {
            monitor.warn(bundle.getSymbolicName() + " did not stop cleanly: " + e.getMessage());
        }
    }

    @Override
    public void find(
            BundleContext seeker, String name, String filter, boolean all, Collection<ServiceReference<?>> found) {
        found.removeIf(service -> isHidden(service.getBundle(), seeker.getBundle()));
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle seeker = requirement.getRevision().getBundle();
        candidates.removeIf(candidate -> {
            Bundle provider = candidate.getRevision().getBundle();
            return isHidden(provider, seeker) || isOtherVersion(provider, seeker);
        });
    }

    /** A new version that exports a package must not import the old version's copy of it. */
    private static boolean isOtherVersion(Bundle provider, Bundle seeker) {
        return !provider.equals(seeker) && Objects.equals(provider.getSymbolicName(), seeker.getSymbolicName());
    }

    private boolean isHidden(@Nullable Bundle provider, Bundle seeker) {
        return provider != null && leaving.containsKey(provider) && !leaving.containsKey(seeker);
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.clear();
    }

    @Override
    public void end() {}
}
