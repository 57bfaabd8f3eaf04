package sonde.workflow.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.ForwardModel;
import sonde.sampling.Restatement;
import sonde.study.Inputs;
import sonde.study.Key;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Digest;
import sonde.study.plugin.Kind;
import sonde.study.plugin.PluginTables;
import sonde.text.DesktopFiles;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.text.TextFiles;
import sonde.text.table.TableSource;
import sonde.workflow.keys.OutputFolder;

/**
 * The facts that decide a model's realizations. They are the same on any machine and in any folder, and whether a
 * default is stated or left out. Stores keep them, so their spelling must not change.
 */
final class Identity implements Restatement {
    private final Settings study;
    private final Inputs inputs;
    private final SortedMap<String, String> facts = new TreeMap<>();

    /** The facts of keys that are at their defaults. A store may lack them, if the key was added since. */
    private final Set<String> defaults = new HashSet<>();

    /** For each fact that is a text of the model's, what gives its one spelling. */
    private final Map<String, UnaryOperator<String>> spellings = new HashMap<>();

    private Identity(Settings study, Inputs inputs) {
        this.study = study;
        this.inputs = inputs;
    }

    static Identity of(Settings study, Inputs inputs, Chosen<ForwardModel> model) {
        Identity identity = new Identity(study, inputs);
        identity.add(
                Kind.MODEL.name(),
                model,
                model.call(ForwardModel::operationalKeys),
                (key, text) -> model.call(service -> service.canonical(key, text)));
        return identity;
    }

    static Identity of(Settings study, Inputs inputs, Chosen<ForwardModel> model, StudyPrior prior) {
        Identity identity = of(study, inputs, model);
        prior.blocks().forEach((path, block) -> identity.add(path, block, Set.of(), (key, text) -> text));
        prior.selections().forEach(identity::addSelection);
        return identity;
    }

    SortedMap<String, String> facts() {
        return new TreeMap<>(facts);
    }

    @Override
    public SortedMap<String, String> restate(SortedMap<String, String> stored, SortedMap<String, String> present) {
        SortedMap<String, String> restated = CodeFacts.restate(stored, present);
        spellings.forEach((fact, spelling) -> restated.computeIfPresent(fact, (same, text) -> spelling.apply(text)));
        defaults.forEach(fact -> restated.putIfAbsent(fact, facts.get(fact)));
        return restated;
    }

    private void add(String path, Chosen<?> chosen, Set<String> operational, BinaryOperator<String> canonical) {
        facts.put(path + "." + PluginTables.NAME, chosen.name());
        CodeFacts.add(facts, path, chosen.plugin());
        for (Key key : chosen.plugin().declaration().keys()) {
            Settings.Value given = chosen.settings().values().get(key.name());
            List<String> items = given == null ? key.info().defaults() : given.items();
            if (operational.contains(key.name()) || items.isEmpty()) {
                continue;
            }
            String fact = path + "." + key.name();
            UnaryOperator<String> text = item -> canonical.apply(key.name(), item);
            String byDefault = spell(
                    key.type() == Key.Type.PATH ? Key.Type.TEXT : key.type(),
                    key.info().defaults(),
                    text);
            String value = given == null ? byDefault : spell(key.type(), items, text);
            facts.put(fact, value);
            if (value.equals(byDefault)) {
                defaults.add(fact);
            }
            if (key.type() == Key.Type.TEXT && items.size() == 1) {
                spellings.put(fact, text);
            }
        }
    }

    private String spell(Key.Type type, List<String> items, UnaryOperator<String> text) {
        List<String> spelled = items.stream()
                .map(item -> switch (type) {
                    case PATH -> content(Path.of(item));
                    case DOUBLE -> decimal(Double.parseDouble(item));
                    case TEXT -> text.apply(item);
                    case SWITCH, INT, LONG -> item;
                })
                .toList();
        return spelled.size() == 1 ? spelled.get(0) : list(spelled);
    }

    private static String list(List<String> items) {
        return items.stream()
                .map(item -> item.replace("\\", "\\\\").replace(",", "\\,"))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private void addSelection(String key, List<String> names) {
        if (!names.isEmpty()) {
            Digest digest = new Digest();
            names.forEach(name -> digest.add(Names.key(name)));
            facts.put(key, names.size() + " from " + Names.key(names.get(0)) + " (" + digest.finish() + ")");
        }
    }

    /** The fewest digits that give the value back. {@code Double.toString} differs between JDKs. */
    private static String decimal(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros().toPlainString();
            }
        }
    }

    private String content(Path path) {
        if (Files.isDirectory(path)) {
            return folderContent(path);
        }
        if (!Files.isRegularFile(path)) {
            TableSource source = TableSource.of(path, "");
            return source.file().equals(path) ? "no file" : source.part() + " in " + content(source.file());
        }
        Inputs.Checksum checksum = inputs.checksum(path);
        return "a file of " + checksum.bytes() + " bytes (" + checksum.crc32c() + ")";
    }

    private String folderContent(Path folder) {
        // What Sonde itself writes may lie inside, and must not make the next run another experiment.
        List<Path> outputs = Stream.concat(Stream.of(OutputFolder.of(study)), study.path("ensemble").stream())
                .map(Path::normalize)
                .filter(output -> !folder.normalize().startsWith(output))
                .toList();
        SortedMap<String, Path> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            walk.filter(file -> Files.isRegularFile(file)
                            && !DesktopFiles.includes(file)
                            && outputs.stream().noneMatch(file.normalize()::startsWith))
                    .forEach(
                            file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
        } catch (IOException e) {
            throw TextFiles.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw new InputException(folder + " holds something that cannot be read: " + e.getMessage() + ".", e);
        }
        Digest digest = new Digest();
        files.forEach((name, file) -> digest.add(name).add(content(file)));
        return "a folder of " + Phrases.count(files.size(), "file") + " (" + digest.finish() + ")";
    }
}
