package sonde.api.workflow;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import sonde.api.Monitor;
import sonde.api.Settings;

/**
 * Something that {@code sonde NAME} and a {@link Session} can run. The keys that it declares with {@code @Designate}
 * are keys of the study, and so options. Help lists commands in falling order of {@code service.ranking}.
 *
 * @since 1.2
 */
@ConsumerType
public interface Command {
    /** What a command is given. */
    @ProviderType
    interface Context {
        /** The study, with its keys checked. */
        Settings study();

        Monitor monitor();

        /** Runs another command, as on a changed study. */
        Outcome run(String command, Settings study);
    }

    Outcome run(Context context);

    /** Typical arguments, without {@code sonde NAME}, for help and for errors. */
    String example();

    /** The few keys that most people need. Help shows them first. */
    default List<String> usualKeys() {
        return List.of();
    }

    /**
     * What else it reads beside its own keys: types marked {@code @ObjectClassDefinition}, and the interfaces of
     * plug-ins whose keys count too. Any other key that is typed gets a warning.
     */
    default List<Class<?>> reads() {
        return List.of();
    }

    /** The key whose items it takes as operands; empty where its operand is a study file. */
    default Optional<String> operandKey() {
        return Optional.empty();
    }
}
