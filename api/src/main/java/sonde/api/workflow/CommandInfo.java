package sonde.api.workflow;

import java.util.List;
import java.util.Optional;

/**
 * A command, for help texts.
 *
 * @param keys the study keys that bear on it, the most used first; it accepts and ignores the others
 * @param operandKey the key whose items it takes as operands; empty where its operand is a study file
 */
public record CommandInfo(String name, String description, List<String> keys, Optional<String> operandKey) {
    /** A command whose operand is a study file. */
    public CommandInfo(String name, String description, List<String> keys) {
        this(name, description, keys, Optional.empty());
    }
}
