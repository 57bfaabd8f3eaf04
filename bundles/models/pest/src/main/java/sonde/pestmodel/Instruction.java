package sonde.pestmodel;

import java.util.List;
import java.util.Optional;
import sonde.pest.syntax.PestLine;

/**
 * One item of an instruction file.
 *
 * @param text a marker's text, or an observation's name
 * @param first how many lines to advance, or a column from 1
 * @param last the last column of a fixed or semi-fixed observation
 * @param source its line, with its own spelling as the text
 */
record Instruction(Action action, String text, int first, int last, PestLine source) {
    /** The name of a value that is read only to get past it. */
    static final String DUMMY = "dum";

    enum Action {
        ADVANCE,
        PRIMARY_MARKER,
        SECONDARY_MARKER,
        WHITESPACE,
        TAB,
        FIXED,
        SEMI_FIXED,
        NON_FIXED
    }

    /** Whether it reads a value, if only to get past it. */
    boolean isValue() {
        return action == Action.FIXED || action == Action.SEMI_FIXED || action == Action.NON_FIXED;
    }

    boolean isObservation() {
        return isValue() && !text.equals(DUMMY);
    }

    /** The text of the marker that directly follows an instruction on its line. */
    static Optional<String> markerAfter(List<Instruction> step, int position) {
        return position + 1 < step.size() && step.get(position + 1).action == Action.SECONDARY_MARKER
                ? Optional.of(step.get(position + 1).text)
                : Optional.empty();
    }
}
