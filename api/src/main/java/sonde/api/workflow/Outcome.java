package sonde.api.workflow;

import java.nio.file.Path;
import java.util.List;

/**
 * What a command gave.
 *
 * @param summary lines of text for standard output
 * @param files what it wrote
 */
public record Outcome(String summary, List<Path> files) {}
