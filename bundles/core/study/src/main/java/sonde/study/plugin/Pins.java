package sonde.study.plugin;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.text.Names;

/**
 * The plug-ins of one run. Each is acquired when first asked for, and the same one serves until the run ends, whatever
 * is installed meanwhile. If one is withdrawn all the same, the thread that opened these pins is interrupted.
 */
public final class Pins implements AutoCloseable {
    private record Pin(Plugin plugin, Object service) {}

    private final Catalog catalog;
    private final Thread owner = Thread.currentThread();
    private final Consumer<Plugin> listener = this::withdraw;
    // Not under this object's lock: the framework reports a withdrawal while it holds locks that acquiring needs.
    private final List<Pin> pins = new CopyOnWriteArrayList<>();
    private final Object interruption = new Object();
    private @Nullable Plugin withdrawn;
    private boolean closed;

    public Pins(Catalog catalog) {
        this.catalog = catalog;
        catalog.addRemovalListener(listener);
    }

    /** The plug-in that the kind's table names, or else the one called {@code fallback}, with its table checked. */
    public <T> Chosen<T> choose(Kind<T> kind, Settings table, String fallback) {
        String name = table.text(PluginTables.NAME).orElse(fallback);
        Chosen<T> chosen =
                find(kind, name).orElseThrow(() -> catalog.unknown(kind, name, PluginTables.nameOrigin(table)));
        Plugin plugin = chosen.plugin();
        Settings own = plugin.check(table.without(PluginTables.NAME));
        plugin.declaration().requireComplete(own, plugin.title());
        return new Chosen<>(plugin, chosen.service(), own);
    }

    /** The plug-in of this name, with no settings. */
    public synchronized <T> Optional<Chosen<T>> find(Kind<T> kind, String name) {
        for (Pin pin : pins) {
            Plugin plugin = pin.plugin();
            if (plugin.kind().name().equals(kind.name())
                    && Names.key(plugin.name()).equals(Names.key(name))) {
                return Optional.of(chosen(kind, pin));
            }
        }
        while (true) {
            Plugin plugin = catalog.find(kind, name).orElse(null);
            if (plugin == null) {
                return Optional.empty();
            }
            Optional<Object> service = plugin.acquire();
            if (service.isPresent()) {
                Pin pin = new Pin(plugin, service.get());
                pins.add(pin);
                if (catalog.contains(plugin)) {
                    return Optional.of(chosen(kind, pin));
                }
                unpin(pin);
            } else if (catalog.contains(plugin)) {
                throw new SondeException("Java cannot create " + plugin.title() + ". The fault lies in the bundle "
                        + plugin.bundle() + " " + plugin.version() + ": its component must have a public constructor"
                        + " that does not throw.");
            }
            // It was replaced just now, so its successor is tried.
        }
    }

    /** The plug-in of highest ranking that passes the test. Those that fail it are not kept. */
    public synchronized <T> Optional<Chosen<T>> first(Kind<T> kind, Predicate<T> test) {
        for (Plugin plugin : catalog.of(kind)) {
            int held = pins.size();
            Optional<Chosen<T>> chosen = find(kind, plugin.name()).filter(found -> found.call(test::test));
            if (chosen.isPresent()) {
                return chosen;
            }
            if (pins.size() > held) {
                unpin(pins.get(held));
            }
        }
        return Optional.empty();
    }

    public List<Plugin> installed(Kind<?> kind) {
        return catalog.of(kind);
    }

    public boolean isInstalled(Kind<?> kind, String name) {
        return catalog.find(kind, name).isPresent();
    }

    private static <T> Chosen<T> chosen(Kind<T> kind, Pin pin) {
        return new Chosen<>(pin.plugin(), kind.contract().cast(pin.service()), Settings.EMPTY);
    }

    private void unpin(Pin pin) {
        pins.remove(pin);
        pin.plugin().release();
    }

    /** The plug-ins used so far. */
    public List<Plugin> plugins() {
        return pins.stream().map(Pin::plugin).toList();
    }

    private void withdraw(Plugin plugin) {
        synchronized (interruption) {
            if (!closed && withdrawn == null && plugins().contains(plugin)) {
                withdrawn = plugin;
                owner.interrupt();
            }
        }
    }

    /** The plug-in whose withdrawal interrupted the run, if any did. */
    public Optional<Plugin> withdrawn() {
        synchronized (interruption) {
            return Optional.ofNullable(withdrawn);
        }
    }

    /** Releases the plug-ins, and takes back the interruption that a withdrawal caused. */
    @Override
    public void close() {
        synchronized (interruption) {
            closed = true;
            if (withdrawn != null) {
                Thread.interrupted();
            }
        }
        catalog.removeRemovalListener(listener);
        pins.forEach(this::unpin);
    }
}
