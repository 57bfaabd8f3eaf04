package sonde.workflow;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.AnyService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import sonde.api.Settings;
import sonde.api.workflow.CommandHelp;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.PluginInfo;
import sonde.api.workflow.Session;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;
import sonde.study.Metatypes;
import sonde.study.plugin.Catalog;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Pins;
import sonde.study.plugin.Plugin;
import sonde.study.plugin.ServicePlugin;

/**
 * Collects the plug-ins as they come and go. It binds their references and not their services, so a plug-in's classes
 * are loaded only for a run that uses it, and its bundle is in use only while that run lasts.
 */
@Component
public final class WorkflowService implements Workflow {
    private final BundleContext context;
    private final Catalog catalog = new Catalog();
    private final Map<BundleRevision, Metatypes> parsed = Collections.synchronizedMap(new WeakHashMap<>());
    private final StudyKeys keys;

    @Activate
    public WorkflowService(BundleContext context) {
        this.context = context;
        keys = new StudyKeys(
                catalog,
                metatypes(context.getBundle()).all(),
                type -> metatypes(requireNonNull(FrameworkUtil.getBundle(type))).definition(type.getName()));
    }

    private Metatypes metatypes(Bundle bundle) {
        return parsed.computeIfAbsent(bundle.adapt(BundleRevision.class), revision -> Metatypes.of(bundle));
    }

    @Reference(
            service = AnyService.class,
            target = "(sonde.name=*)",
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addPlugin(ServiceReference<Object> reference) {
        ServicePlugin.of(reference, StudyKeys.KINDS, context, this::metatypes).forEach(catalog::add);
    }

    void removePlugin(ServiceReference<Object> reference) {
        catalog.remove(ServicePlugin.serial(reference));
    }

    @Override
    public List<CommandInfo> commands() {
        try (Pins pins = new Pins(catalog)) {
            return catalog.of(Kind.COMMAND).stream()
                    .flatMap(plugin -> pins.find(Kind.COMMAND, plugin.name()).stream())
                    .map(keys::info)
                    .toList();
        }
    }

    @Override
    public CommandHelp help(CommandInfo command) {
        try (Pins pins = new Pins(catalog)) {
            return keys.help(StudySession.command(pins, command.name()));
        }
    }

    @Override
    public List<SettingInfo> studyKeys() {
        return keys.all().infos();
    }

    @Override
    public List<PluginInfo> plugins() {
        return StudyKeys.KINDS.stream()
                .flatMap(kind -> catalog.of(kind).stream().sorted(Comparator.comparing(Plugin::name)))
                .map(plugin -> new PluginInfo(
                        plugin.kind().name(),
                        plugin.name(),
                        plugin.description(),
                        plugin.bundle() + " " + plugin.version(),
                        plugin.declaration().infos()))
                .toList();
    }

    @Override
    public Settings check(Settings study) {
        return new StudyCheck(keys.all(), catalog).check(study);
    }

    @Override
    public Session open() {
        return new StudySession(keys, catalog, frameworkBundles());
    }

    /** The versions of this bundle, and of those whose packages it imports. */
    private Map<String, String> frameworkBundles() {
        Bundle own = context.getBundle();
        Map<String, String> versions = new TreeMap<>();
        versions.put(own.getSymbolicName(), own.getVersion().toString());
        for (BundleWire wire : own.adapt(BundleWiring.class).getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
            versions.put(
                    wire.getProvider().getSymbolicName(),
                    wire.getProvider().getVersion().toString());
        }
        return versions;
    }
}
