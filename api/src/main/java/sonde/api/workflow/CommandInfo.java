package sonde.api.workflow;

import java.util.List;

/**
 * A command, for help texts.
 *
 * @param keys the study keys that bear on it, the most used first; it accepts and ignores the others
 */
public record CommandInfo(String name, String description, List<String> keys) {}
