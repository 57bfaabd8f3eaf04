package sonde.umbridge;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import sonde.api.SondeException;
import sonde.api.model.RunFailedException;

/**
 * Asks a server, as often as allowed, and tells a run that failed from a server that has gone. The second must end the
 * command, or every realization that is left would be stored as failed.
 */
final class Server {
    private static final double QUESTION_SECONDS = 30;
    private static final long FIRST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 60_000;

    private sealed interface Attempt {}

    private record Answered(Reply reply) implements Attempt {}

    /** The request was taken, and no reply came. */
    private record Unanswered(String reason) implements Attempt {}

    private record Unreached(String reason) implements Attempt {}

    private final Transport transport;
    private final double timeout;
    private final int retries;

    Server(Transport transport, double timeout, int retries) {
        this.transport = transport;
        this.timeout = timeout;
        this.retries = retries;
    }

    String title() {
        return "The UM-Bridge server at " + transport.address();
    }

    /** Asks about the server or a model. The reply may be an error. */
    Reply ask(String path, @Nullable Map<String, ?> body) throws InterruptedException {
        Attempt attempt =
                persist(path, body, timeout > 0 ? Math.min(Math.max(timeout, 1), QUESTION_SECONDS) : QUESTION_SECONDS);
        if (attempt instanceof Answered answered) {
            return answered.reply();
        }
        throw gone(attempt instanceof Unreached unreached ? unreached.reason() : ((Unanswered) attempt).reason());
    }

    Reply evaluate(Map<String, ?> body) throws RunFailedException, InterruptedException {
        Attempt attempt = persist("/Evaluate", body, timeout);
        if (attempt instanceof Answered answered) {
            return answered.reply();
        }
        if (attempt instanceof Unanswered unanswered) {
            // If the server still answers this, it is these parameters that hang or crash the model.
            ask("/Info", null);
            throw new RunFailedException(unanswered.reason());
        }
        throw gone(((Unreached) attempt).reason());
    }

    private Attempt persist(String path, @Nullable Map<String, ?> body, double seconds) throws InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        for (int tries = 0; ; tries++) {
            Attempt attempt = attempt(path, body, seconds);
            if (tries == retries || (attempt instanceof Answered answered && isFinal(answered.reply()))) {
                return attempt;
            }
            if (!(attempt instanceof Answered)) {
                Thread.sleep(pause);
                pause = Math.min(LONGEST_PAUSE_MILLIS, 4 * pause);
            }
        }
    }

    /** All but a crash of the model, which may be chance. */
    private static boolean isFinal(Reply reply) {
        return reply.status() < 500 || reply.errorType().isPresent();
    }

    private Attempt attempt(String path, @Nullable Map<String, ?> body, double seconds) throws InterruptedException {
        try {
            Reply reply = transport.send(path, body, seconds);
            return reply.isUnavailable() ? new Unreached("it replied with " + reply.summary()) : new Answered(reply);
        } catch (TimeoutException e) {
            return new Unanswered("no reply came within the time limit of "
                    + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s");
        } catch (ConnectException | HttpConnectTimeoutException e) {
            return new Unreached("no connection could be made");
        } catch (IOException e) {
            return new Unanswered(
                    "the connection broke: " + Objects.requireNonNullElse(e.getMessage(), "no reason given"));
        }
    }

    private SondeException gone(String reason) {
        return new SondeException(title() + " does not answer: " + reason + ". Check that it is running and that"
                + " 'model.url' is right. A stored ensemble resumes with the same command.");
    }
}
