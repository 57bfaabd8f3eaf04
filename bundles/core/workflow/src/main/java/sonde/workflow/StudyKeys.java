package sonde.workflow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sonde.api.workflow.Command;
import sonde.api.workflow.CommandHelp;
import sonde.api.workflow.CommandInfo;
import sonde.api.workflow.SettingInfo;
import sonde.study.Declaration;
import sonde.study.Key;
import sonde.study.plugin.Catalog;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Plugin;
import sonde.study.table.Lists;
import sonde.workflow.keys.Defaults;
import sonde.workflow.problem.Setup;
import sonde.workflow.problem.Source;

/** The keys that a study may have now: the workflow's own, and those of each plug-in that has no table. */
final class StudyKeys {
    /** Every kind, in the order in which they are listed. */
    static final List<Kind<?>> KINDS = Lists.joined(Kind.all(), List.of(Source.KIND, Setup.KIND));

    private final Catalog catalog;
    private final List<Declaration> own;
    private final Function<Class<?>, Declaration> definitions;

    /** @param definitions gives the keys that an annotation type declares */
    StudyKeys(Catalog catalog, List<Declaration> own, Function<Class<?>, Declaration> definitions) {
        this.catalog = catalog;
        this.own = own;
        this.definitions = definitions;
    }

    Declaration all() {
        Map<String, Key> keys = new LinkedHashMap<>();
        declarations().forEach(each -> each.keys().forEach(key -> keys.putIfAbsent(key.name(), withDefault(key))));
        return new Declaration(List.copyOf(keys.values()));
    }

    private Stream<Declaration> declarations() {
        return Stream.concat(own.stream(), ofPlugins(kind -> true));
    }

    private Stream<Declaration> ofPlugins(Predicate<Kind<?>> wanted) {
        return KINDS.stream()
                .filter(kind -> !Kind.withTables().contains(kind))
                .filter(wanted)
                .flatMap(kind -> catalog.of(kind).stream())
                .map(Plugin::declaration);
    }

    private static Key withDefault(Key key) {
        SettingInfo info = key.info();
        String name = Defaults.text(key.name());
        return name.isEmpty()
                ? key
                : new Key(
                        new SettingInfo(
                                info.key(),
                                info.label(),
                                info.description(),
                                false,
                                false,
                                List.of(name),
                                info.options()),
                        key.type(),
                        key.min(),
                        key.max());
    }

    CommandInfo info(Chosen<Command> command) {
        List<String> read = Stream.concat(
                        Stream.of(command.plugin().declaration()),
                        command.call(Command::reads).stream()
                                .flatMap(type -> type.isAnnotation()
                                        ? Stream.of(definitions.apply(type))
                                        : ofPlugins(kind -> kind.contract().equals(type))))
                .flatMap(declaration -> declaration.names().stream())
                .toList();
        return new CommandInfo(
                command.name(),
                command.plugin().description(),
                Lists.joined(command.call(Command::usualKeys), read).stream()
                        .distinct()
                        .filter(declarations()
                                .flatMap(each -> each.names().stream())
                                .collect(Collectors.toSet())::contains)
                        .toList(),
                command.call(Command::operandKey));
    }

    CommandHelp help(Chosen<Command> command) {
        List<String> usual = Lists.joined(
                command.call(Command::usualKeys), List.of(Defaults.text("usual").split(",")));
        Map<String, String> headings = new HashMap<>();
        usual.forEach(key -> headings.put(key, "The usual options"));
        declarations().forEach(each -> each.names().forEach(key -> headings.putIfAbsent(key, each.heading())));
        Declaration all = all();
        Map<String, List<SettingInfo>> sections = info(command).keys().stream()
                .map(key -> all.infos().get(all.names().indexOf(key)))
                .collect(Collectors.groupingBy(
                        key -> headings.getOrDefault(key.key(), ""), LinkedHashMap::new, Collectors.toList()));
        return new CommandHelp(
                example(command),
                sections.entrySet().stream()
                        .map(section -> new CommandHelp.Section(section.getKey(), section.getValue()))
                        .toList());
    }

    static String example(Chosen<Command> command) {
        return "sonde " + command.name() + " " + command.call(Command::example);
    }
}
