package sonde.api.workflow;

import java.util.List;
import java.util.Optional;
import sonde.api.Settings;

/**
 * A command, for help texts.
 *
 * @param keys the study keys that bear on it, the most used first; it accepts and ignores the others
 */
public record CommandInfo(String name, String description, List<String> keys) {
    /** The key whose items the command takes as operands, in place of a study: its first, if that lists folders. */
    public Optional<SettingInfo> operands(List<SettingInfo> studyKeys) {
        return studyKeys.stream()
                .filter(key -> keys.indexOf(key.key()) == 0
                        && key.isList()
                        && key.label().equals(Settings.FOLDER))
                .findFirst();
    }
}
