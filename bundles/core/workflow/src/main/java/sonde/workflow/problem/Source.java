package sonde.workflow.problem;

import java.util.Optional;
import sonde.api.Settings;
import sonde.study.plugin.Kind;
import sonde.study.table.NamedTable;
import sonde.study.table.StudyFiles;

/**
 * A way to give a problem its numbers. One serves a study that gives any of the keys which it declares, and the default
 * serves all others. Its description names those keys, for one who has given none.
 */
public interface Source {
    Kind<Source> KIND = new Kind<>("source", Source.class);

    /** Refuses keys that do not go with it, before any file is read. */
    default void check(Settings study) {}

    /** What holds for its problems where the study does not say. */
    default Settings defaults() {
        return Settings.EMPTY;
    }

    LoadedProblem load(Loader loader);

    /** The table of measured cases that a key names. */
    default Optional<NamedTable> cases(StudyFiles files, String key) {
        return files.numbers(key, "o");
    }

    /** Whether such a table may well hold every candidate, so that {@code --design} picks the ones to use. */
    default boolean measuresAll() {
        return false;
    }
}
