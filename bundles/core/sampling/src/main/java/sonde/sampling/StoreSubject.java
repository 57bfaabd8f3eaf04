package sonde.sampling;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import sonde.api.InputException;
import sonde.api.model.ModelDescription;

/** What a store must hold runs of, if it is to be continued. */
record StoreSubject(ModelDescription description, SortedMap<String, String> identity, Restatement restatement) {
    static StoreSubject of(Experiment experiment) {
        return new StoreSubject(
                ModelDescriptions.detached(experiment),
                experiment.identity(),
                (stored, present) -> experiment.restated(stored));
    }

    /** Whether the folder is a store of this subject. */
    boolean isStoredIn(Path folder) {
        return Store.exists(folder)
                && Files.exists(folder.resolve(JournalWriter.FILE))
                && restated(Store.identity(folder)).equals(identity)
                && hasColumnsOf(ColumnsFile.read(folder));
    }

    void requireSame(Path folder, SortedMap<String, String> storedIdentity, ModelDescription stored) {
        String wayOut = "Put things back as they were to continue it, or choose another folder.";
        if (!restated(storedIdentity).equals(identity)) {
            throw new InputException(
                    folder + " holds runs of another model, prior or seed:" + differences(storedIdentity) + wayOut);
        }
        if (!hasColumnsOf(stored)) {
            throw new InputException(
                    folder + " holds other parameters or observations than the model now has. " + wayOut);
        }
    }

    /** An indented line for each fact that differs. */
    String differences(SortedMap<String, String> stored) {
        return Manifest.differences(restated(stored), identity);
    }

    private SortedMap<String, String> restated(SortedMap<String, String> stored) {
        return restatement.restate(stored, identity);
    }

    private boolean hasColumnsOf(ModelDescription stored) {
        return ModelDescriptions.parameterNames(stored).equals(ModelDescriptions.parameterNames(description))
                && ModelDescriptions.observationNames(stored).equals(ModelDescriptions.observationNames(description));
    }
}
