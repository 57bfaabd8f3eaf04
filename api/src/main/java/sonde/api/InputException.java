package sonde.api;

/** Bad input or usage. The message names the file, row and column or the key, and the way out; the exit status is 2. */
public class InputException extends SondeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
