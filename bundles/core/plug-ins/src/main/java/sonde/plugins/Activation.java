package sonde.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Starts a bundle and tries its services, or says in plain words why it does not work. */
final class Activation {
    private final BundleContext context;
    private final FrameworkWiring wiring;

    Activation(BundleContext context, FrameworkWiring wiring) {
        this.context = context;
        this.wiring = wiring;
    }

    void start(Bundle bundle) throws Refusal {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            List<String> needs = e.getType() == BundleException.RESOLVE_ERROR ? unmetNeeds(bundle) : List.of();
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new Refusal(
                    needs.isEmpty()
                            ? "it does not start (" + cause + ")"
                            : "it needs " + String.join(" and ", needs) + ", which nothing here provides",
                    e);
        }
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        try {
            tryComponents(bundle, context.getService(reference));
        } finally {
            context.ungetService(reference);
        }
    }

    private void tryComponents(Bundle bundle, ServiceComponentRuntime runtime) throws Refusal {
        if (bundle.getHeaders().get(ComponentConstants.SERVICE_COMPONENT) != null
                && runtime.getComponentDescriptionDTOs(bundle).isEmpty()) {
            throw new Refusal("none of its components has a description that can be read");
        }
        // A component is made at its first use. Better now, while the working version is still there, than in a run.
        for (ServiceReference<?> service : Retirement.servicesOf(bundle)) {
            if (context.getService(service) == null) {
                throw new Refusal("its component " + service.getProperty("component.name") + " cannot be made"
                        + componentFailure(bundle, runtime));
            }
            context.ungetService(service);
        }
    }

    private List<String> unmetNeeds(Bundle bundle) {
        List<String> needs = new ArrayList<>();
        for (Requirement need : bundle.adapt(BundleRevision.class).getRequirements(null)) {
            boolean binding = !need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
                    && !need.getDirectives().containsKey(Constants.EFFECTIVE_DIRECTIVE);
            if (binding && wiring.findProviders(need).isEmpty()) {
                needs.add(describe(need));
            }
        }
        return needs;
    }

    private static String describe(Requirement need) {
        String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        return switch (need.getNamespace()) {
            case PackageNamespace.PACKAGE_NAMESPACE ->
                "the package " + filter.replaceFirst(".*?osgi.wiring.package=([^)]*).*", "$1")
                        + (filter.contains("version>=") ? filter.replaceFirst(".*?version>=([^)]*).*", " $1") : "");
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "Java" + filter.replaceFirst(".*version=([^)]*).*", " $1");
            default -> need.getNamespace() + " " + filter;
        };
    }

    /** The innermost cause in the stack trace that Declarative Services keeps. */
    private static String componentFailure(Bundle bundle, ServiceComponentRuntime runtime) {
        return runtime.getComponentDescriptionDTOs(bundle).stream()
                .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
                .filter(configuration -> configuration.failure != null)
                .flatMap(configuration -> configuration.failure.lines())
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((outer, inner) -> inner)
                .map(line -> " (" + line.replace("Caused by: ", "") + ")")
                .orElse("");
    }
}
