package sonde.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.validate.Metric;
import sonde.api.workflow.SettingInfo;
import sonde.numpy.NpyFormat;
import sonde.pest.PestBinaryFormat;
import sonde.pest.PestCsvFormat;
import sonde.pest.PstFormat;
import sonde.study.Declaration;
import sonde.study.Key;
import sonde.study.plugin.Catalog;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Pins;
import sonde.tables.DelimitedText;
import sonde.workflow.command.CommandScope;
import sonde.workflow.model.EnsembleCache;
import sonde.workflow.problem.Demands;
import sonde.workflow.problem.Ensembles;
import sonde.workflow.problem.Source;
import sonde.workflow.source.ModelUse;

/** A folder, a catalog with the real file formats, and runs on them, all without a framework. */
public final class Bench implements Monitor {
    public final Catalog catalog = new Catalog();
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    public final List<String> notes = new CopyOnWriteArrayList<>();
    private final EnsembleCache cache = new EnsembleCache();
    private final Path folder;
    private Pins pins = new Pins(catalog);
    private long serial;

    public Bench(Path folder) {
        this.folder = folder;
        // The last installed is asked first.
        install(Kind.FORMAT, "csv", new DelimitedText());
        install(Kind.FORMAT, "pest-csv", new PestCsvFormat());
        install(Kind.FORMAT, "pest-binary", new PestBinaryFormat());
        install(Kind.FORMAT, "npy", new NpyFormat());
        install(Kind.CONTROL, "pst", new PstFormat());
        install(Source.KIND, "ensemble", new Ensembles());
    }

    public <T> PlainPlugin install(Kind<T> kind, String name, T service, Key... keys) {
        return install(kind, name, service, 0, "code", keys);
    }

    public <T> PlainPlugin install(Kind<T> kind, String name, T service, int ranking, String code, Key... keys) {
        PlainPlugin plugin = new PlainPlugin(
                kind, name, service, new Declaration(List.of(keys)), ranking, ++serial, code, new AtomicInteger());
        catalog.add(plugin);
        return plugin;
    }

    /** A plug-in that serves a study which gives any of these keys. */
    public <T> void serve(Kind<T> kind, T service, String... keys) {
        install(
                kind,
                keys[0],
                service,
                Stream.of(keys).map(key -> key(key, Key.Type.TEXT)).toArray(Key[]::new));
    }

    /** What scoring asks of a problem. */
    public static Demands demands(ModelUse use) {
        return new Demands(use, EnumSet.allOf(Metric.Need.class), true, false, sites -> {}, sensors -> {});
    }

    /** A key that need not be given. */
    public static Key key(String name, Key.Type type, String... defaults) {
        SettingInfo info = new SettingInfo(name, "", "", false, false, List.of(defaults), List.of());
        return new Key(info, type, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Path write(String name, String... lines) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), List.of(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Settings from items such as {@code noise=0.1} or {@code list=a & b}, with paths relative to the folder. */
    public Settings settings(String... items) {
        Settings settings = Settings.EMPTY;
        for (String item : items) {
            int sign = item.indexOf('=');
            List<String> values = List.of(item.substring(sign + 1).split(" & ", -1));
            settings = settings.with(item.substring(0, sign), new Settings.Value(values, folder, ""));
        }
        return settings;
    }

    public CommandScope run(String... items) {
        warnings.clear();
        notes.clear();
        pins.close();
        pins = new Pins(catalog);
        return new CommandScope(settings(items), pins, this, cache, Map.of(), null);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }
}
