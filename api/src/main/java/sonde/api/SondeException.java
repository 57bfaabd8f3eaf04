package sonde.api;

/** A failure whose message is a sentence for the user. It is shown without a stack trace; the exit status is 1. */
public class SondeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SondeException(String message) {
        super(message);
    }

    public SondeException(String message, Throwable cause) {
        super(message, cause);
    }
}
