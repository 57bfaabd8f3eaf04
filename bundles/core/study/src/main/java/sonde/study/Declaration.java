package sonde.study;

import java.util.List;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.text.Phrases;

/** The keys that a study, or a plug-in's table in it, may have, under a heading for help. */
public record Declaration(String heading, List<Key> keys) {
    /** Of a plug-in that has no settings. */
    public static final Declaration NONE = new Declaration(List.of());

    public Declaration(List<Key> keys) {
        this("", keys);
    }

    public List<SettingInfo> infos() {
        return keys.stream().map(Key::info).toList();
    }

    public List<String> names() {
        return keys.stream().map(Key::name).toList();
    }

    /**
     * Checks the values of the table, which may be incomplete.
     *
     * @param owner whose keys these are, such as {@code the model 'command'}
     * @param helpCommand the command that lists them
     */
    public Settings check(Settings table, String owner, String helpCommand) {
        List<String> names = names();
        Settings checked = table;
        for (String name : table.values().keySet()) {
            int position = names.indexOf(name);
            if (position < 0) {
                throw table.invalid(
                        name,
                        "is not a key of " + owner + ". " + Phrases.suggestion(name, names)
                                + (keys.isEmpty() ? "It has none." : "'" + helpCommand + "' lists the keys."));
            }
            checked = checked.with(name, keys.get(position).check(table));
        }
        return checked;
    }

    /** Throws unless the table has each key that must be given. */
    public void requireComplete(Settings table, String owner) {
        for (Key key : keys) {
            if (key.info().isRequired() && !table.has(key.name())) {
                String description = key.info().description();
                throw table.invalid(
                        key.name(), "must be given for " + owner + (description.isEmpty() ? "" : ": " + description));
            }
        }
    }
}
