package sonde.study.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import sonde.api.InputException;
import sonde.text.Names;
import sonde.text.Phrases;

/** The plug-ins that are installed now. Any thread may use it. */
public final class Catalog {
    private static final Comparator<Plugin> PREFERRED_FIRST = (a, b) -> {
        int order = Integer.compare(b.ranking(), a.ranking());
        order = order != 0 ? order : Long.compare(b.bundleId(), a.bundleId());
        return order != 0 ? order : Long.compare(b.serial(), a.serial());
    };

    private final List<Plugin> installed = new CopyOnWriteArrayList<>();
    private final List<Consumer<Plugin>> removalListeners = new CopyOnWriteArrayList<>();

    public void add(Plugin plugin) {
        installed.add(plugin);
    }

    /** Removes the plug-ins of one registration, and tells the runs that hold them. */
    public void remove(long serial) {
        for (Plugin plugin : List.copyOf(installed)) {
            if (plugin.serial() == serial && installed.remove(plugin)) {
                removalListeners.forEach(listener -> listener.accept(plugin));
            }
        }
    }

    boolean contains(Plugin plugin) {
        return installed.contains(plugin);
    }

    void addRemovalListener(Consumer<Plugin> listener) {
        removalListeners.add(listener);
    }

    void removeRemovalListener(Consumer<Plugin> listener) {
        removalListeners.remove(listener);
    }

    /** The plug-in that would be used for each name, in falling order of ranking. */
    public List<Plugin> of(Kind<?> kind) {
        Map<String, Plugin> byName = new LinkedHashMap<>();
        for (Plugin plugin : preferredFirst(kind)) {
            if (plugin.isOffered()) {
                byName.putIfAbsent(Names.key(plugin.name()), plugin);
            }
        }
        return List.copyOf(byName.values());
    }

    private List<Plugin> preferredFirst(Kind<?> kind) {
        List<Plugin> plugins = new ArrayList<>(installed);
        plugins.removeIf(plugin -> !plugin.kind().name().equals(kind.name()));
        plugins.sort(PREFERRED_FIRST);
        return plugins;
    }

    public Optional<Plugin> find(Kind<?> kind, String name) {
        for (Plugin plugin : preferredFirst(kind)) {
            if (Names.key(plugin.name()).equals(Names.key(name)) && plugin.isOffered()) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /**
     * The error for a name that no plug-in of the kind has.
     *
     * @param origin where the name was given; empty if that needs no saying
     */
    public InputException unknown(Kind<?> kind, String name, String origin) {
        List<String> names = of(kind).stream().map(Plugin::name).sorted().toList();
        return new InputException((origin.isEmpty() ? "No " : origin + ": no ") + kind.name() + " called "
                + Names.quoted(name) + " is installed. " + Phrases.suggestion(name, names)
                + (names.isEmpty()
                        ? "Put its bundle in the plugins folder."
                        : "Choose from " + String.join(", ", names) + ", or put its bundle in the plugins folder."));
    }
}
