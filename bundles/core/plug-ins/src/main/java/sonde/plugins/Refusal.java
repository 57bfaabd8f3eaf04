package sonde.plugins;

/** Why a jar cannot be used. The message ends a sentence that begins with the jar's name. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason);
    }

    Refusal(String reason, Throwable cause) {
        super(reason, cause);
    }
}
