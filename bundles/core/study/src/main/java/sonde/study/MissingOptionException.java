package sonde.study;

import sonde.api.InputException;

/** A command lacks an option that it needs. The session adds an example of that command to the message. */
public final class MissingOptionException extends InputException {
    private static final long serialVersionUID = 1L;

    public MissingOptionException(String message) {
        super(message);
    }
}
