package sonde.api.model;

/** One run of a model gave no answer. The message is the reason that the list of dropped realizations shows. */
public class RunFailedException extends Exception {
    private static final long serialVersionUID = 1L;

    public RunFailedException(String reason) {
        super(reason);
    }

    public RunFailedException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
