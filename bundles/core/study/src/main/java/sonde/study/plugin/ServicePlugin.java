package sonde.study.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import sonde.api.SondeException;
import sonde.api.design.Criterion;
import sonde.api.design.RealizationCriterion;
import sonde.study.Declaration;
import sonde.study.Metatypes;

/** A plug-in in the service registry. */
public final class ServicePlugin implements Plugin {
    private final Kind<?> kind;
    private final ServiceReference<?> reference;
    private final Bundle provider;
    private final BundleContext context;
    private final Function<Bundle, Metatypes> metatypes;
    private @Nullable Declaration declaration;
    private @Nullable String code;
    private @Nullable Map<String, String> libraries;

    private ServicePlugin(
            Kind<?> kind,
            ServiceReference<?> reference,
            Bundle provider,
            BundleContext context,
            Function<Bundle, Metatypes> metatypes) {
        this.metatypes = metatypes;
        this.kind = kind;
        this.reference = reference;
        this.provider = provider;
        this.context = context;
    }

    /** A plug-in for each of these roles that the service has. */
    public static List<Plugin> of(
            ServiceReference<?> reference,
            List<Kind<?>> kinds,
            BundleContext context,
            Function<Bundle, Metatypes> metatypes) {
        List<String> contracts = new ArrayList<>(List.of((String[]) reference.getProperty(Constants.OBJECTCLASS)));
        // A plain @Component registers only the interface that its class names.
        if (contracts.contains(RealizationCriterion.class.getName())) {
            contracts.add(Criterion.class.getName());
        }
        Bundle provider = reference.getBundle();
        return kinds.stream()
                .filter(kind ->
                        provider != null && contracts.contains(kind.contract().getName()))
                .<Plugin>map(kind -> new ServicePlugin(kind, reference, provider, context, metatypes))
                .toList();
    }

    /** The {@link #serial} of the service's plug-ins. */
    public static long serial(ServiceReference<?> reference) {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }

    @Override
    public Kind<?> kind() {
        return kind;
    }

    @Override
    public String name() {
        return property("sonde.name");
    }

    @Override
    public String description() {
        return property("sonde.description");
    }

    private String property(String key) {
        return Objects.toString(reference.getProperty(key), "");
    }

    @Override
    public String bundle() {
        return provider.getSymbolicName();
    }

    @Override
    public String version() {
        return provider.getVersion().toString();
    }

    @Override
    public int ranking() {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }

    @Override
    public long bundleId() {
        return provider.getBundleId();
    }

    @Override
    public long serial() {
        return serial(reference);
    }

    @Override
    public synchronized Declaration declaration() {
        if (declaration == null) {
            try {
                declaration = metatypes.apply(provider).designated(property("component.name"));
            } catch (IllegalStateException uninstalled) {
                throw new SondeException(
                        "The bundle of " + title() + " has just been removed. Try again.", uninstalled);
            }
        }
        return declaration;
    }

    @Override
    public synchronized String code() {
        if (code == null) {
            code = BundleCode.ofPlugin(provider, name());
        }
        return code;
    }

    @Override
    public synchronized Map<String, String> libraries() {
        if (libraries == null) {
            libraries = BundleCode.ofLibraries(provider);
        }
        return libraries;
    }

    /** A find hook hides the services of a bundle on its way out. */
    @Override
    public boolean isOffered() {
        try {
            ServiceReference<?>[] visible = context.getAllServiceReferences(
                    ((String[]) reference.getProperty(Constants.OBJECTCLASS))[0],
                    "(" + Constants.SERVICE_ID + "=" + serial() + ")");
            return visible != null;
        } catch (InvalidSyntaxException | IllegalStateException e) {
            return false;
        }
    }

    @Override
    public Optional<Object> acquire() {
        return Optional.ofNullable(context.getService(reference));
    }

    @Override
    public void release() {
        try {
            context.ungetService(reference);
        } catch (IllegalStateException stopped) {
            // The framework has released all that this bundle held.
        }
    }
}
