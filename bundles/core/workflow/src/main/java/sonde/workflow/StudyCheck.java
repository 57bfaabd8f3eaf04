package sonde.workflow;

import java.util.List;
import java.util.Map;
import sonde.api.Settings;
import sonde.study.Declaration;
import sonde.study.plugin.Catalog;
import sonde.study.plugin.Kind;
import sonde.study.plugin.Plugin;
import sonde.study.plugin.PluginTables;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.Phrases;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.keys.ProcedureKeys;

/** Checks a study against its own keys and those of the plug-ins that it names. */
final class StudyCheck {
    private static final String FORMAT = "format";

    private final Declaration studyKeys;
    private final Catalog catalog;

    StudyCheck(Declaration studyKeys, Catalog catalog) {
        this.studyKeys = studyKeys;
        this.catalog = catalog;
    }

    Settings check(Settings given) {
        checkFormat(given);
        Settings study = given;
        for (Kind<?> kind : Kind.withTables()) {
            study = withNameInTable(study, kind.name());
        }
        Settings top = study;
        for (String key : study.values().keySet()) {
            int dot = key.indexOf('.');
            if (dot > 0) {
                requireTable(study, key, key.substring(0, dot));
                top = top.without(key);
            }
        }
        study = studyKeys.check(top, "a study", "sonde design --help-all").orElse(study);
        for (Kind<?> kind : Kind.withTables()) {
            study = kind.name().equals(Kind.PRIOR.name()) ? checkPrior(study) : checkTable(study, kind);
        }
        return study;
    }

    /** First of all, since a later format may well have keys that are unknown here. */
    private static void checkFormat(Settings study) {
        if (study.text(FORMAT).map(text -> Numbers.parse(text).orElse(0)).orElse(0.0) > CommonKeys.STUDY_FORMAT) {
            throw study.invalid(
                    FORMAT,
                    "says that a later version of Sonde saved this study. This one reads format "
                            + CommonKeys.STUDY_FORMAT + ", so use the later one");
        }
    }

    private static void requireTable(Settings study, String key, String table) {
        List<String> tables = Kind.withTables().stream().map(Kind::name).toList();
        if (!tables.contains(table)) {
            throw study.invalid(
                    key,
                    "is in the unknown table [" + table + "]. " + Phrases.suggestion(table, tables) + "The tables are "
                            + String.join(", ", tables) + "; other keys go above the first table");
        }
    }

    /** Moves {@code criterion} to {@code criterion.name}. Where both are there, one was typed to override a file. */
    private static Settings withNameInTable(Settings study, String kind) {
        Settings.Value bare = study.values().get(kind);
        if (bare == null) {
            return study;
        }
        String key = kind + "." + PluginTables.NAME;
        Settings.Value inTable = study.values().get(key);
        Settings moved = study.without(kind);
        if (inTable != null && isTyped(inTable) && !isTyped(bare)) {
            return moved;
        }
        if (inTable != null && !isTyped(inTable) && !inTable.items().equals(bare.items())) {
            // The file's table sets up the plug-in that has been overridden.
            for (Map.Entry<String, Settings.Value> entry :
                    study.table(kind).values().entrySet()) {
                if (!isTyped(entry.getValue())) {
                    moved = moved.without(kind + "." + entry.getKey());
                }
            }
        }
        return moved.with(key, bare);
    }

    /** Only what comes from a file has an origin. */
    private static boolean isTyped(Settings.Value value) {
        return value.origin().isEmpty();
    }

    private Settings checkTable(Settings study, Kind<?> kind) {
        Settings table = study.table(kind.name());
        // A surrogate may stand in for a model that is not installed; a run that needs the model says so then.
        boolean mayBeAbsent = kind.name().equals(Kind.MODEL.name())
                && study.table(Kind.SURROGATE.name()).has(PluginTables.NAME)
                && catalog.find(kind, table.text(PluginTables.NAME).orElse("")).isEmpty();
        boolean isAuto = kind.name().equals(Kind.PREDICTOR.name())
                && table.text(PluginTables.NAME)
                        .map(Names::key)
                        .filter(ProcedureKeys.AUTO::equals)
                        .isPresent();
        return mayBeAbsent || isAuto ? study : PluginTables.put(study, kind.name(), checkPlugin(kind, table));
    }

    private Settings checkPrior(Settings study) {
        String path = Kind.PRIOR.name();
        Settings prior = study.table(path);
        List<String> labels = PluginTables.blocks(prior);
        if (labels.isEmpty()) {
            return checkTable(study, Kind.PRIOR);
        }
        for (String key : prior.values().keySet()) {
            if (!key.contains(".")) {
                throw prior.invalid(
                        key,
                        "stands beside the block [prior." + labels.get(0) + "]. Give one [prior] table, or blocks"
                                + " [prior.LABEL] alone");
            }
        }
        Settings checked = study;
        for (String label : labels) {
            Settings block = prior.table(label).without(PluginTables.PARAMETERS);
            checked = PluginTables.put(checked, path + "." + label, checkPlugin(Kind.PRIOR, block));
        }
        return checked;
    }

    /** A table that names no plug-in is checked by the run, which knows the default. */
    private Settings checkPlugin(Kind<?> kind, Settings table) {
        String name = table.text(PluginTables.NAME).orElse(null);
        if (name == null) {
            return table;
        }
        Plugin plugin =
                catalog.find(kind, name).orElseThrow(() -> catalog.unknown(kind, name, PluginTables.nameOrigin(table)));
        Settings own = table.without(PluginTables.NAME);
        for (String key : own.values().keySet()) {
            if (!plugin.declaration().names().contains(key) && studyKeys.names().contains(key)) {
                throw own.invalid(
                        key, "is not a key of " + plugin.title() + ", but of the study. Move it above the first table");
            }
        }
        return plugin.check(own);
    }
}
