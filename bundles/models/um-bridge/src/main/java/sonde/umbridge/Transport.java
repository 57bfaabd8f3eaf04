package sonde.umbridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import sonde.text.Json;

/** Single HTTP requests, bounded in time and size. Redirects are not followed. */
final class Transport {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final int LONGEST_REPLY =
            (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);

    private final URI address;

    /** Version 1.1, because simple servers stumble over the headers that offer a later one. */
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    Transport(URI address) {
        this.address = address;
    }

    URI address() {
        return address;
    }

    /**
     * Posts the body, or gets the path if there is none.
     *
     * @param seconds for the whole reply, and not just its headers; 0 for no limit
     */
    Reply send(String path, @Nullable Map<String, ?> body, double seconds)
            throws IOException, TimeoutException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path));
        if (body != null) {
            request.header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
        }
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        CompletableFuture<Void> tooLong = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> response = client.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (received.size() > LONGEST_REPLY) {
                        tooLong.completeExceptionally(
                                new IOException("its reply is over " + (LONGEST_REPLY >> 20) + " MB"));
                    } else {
                        received.writeBytes(bytes);
                    }
                })));
        try {
            CompletableFuture.anyOf(tooLong, response)
                    .get(seconds > 0 ? (long) (seconds * 1e9) : Long.MAX_VALUE, TimeUnit.NANOSECONDS);
            return new Reply(response.get().statusCode(), received.toString(UTF_8));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } finally {
            // Closes the connection of a request that is still under way.
            response.cancel(true);
        }
    }
}
