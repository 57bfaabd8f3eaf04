package sonde.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void nestedLoopsKeepToTheThreadLimit() {
        Workers workers = new Workers(3);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();

        List<List<Integer>> results = workers.map(
                6,
                i -> workers.map(50, j -> {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(20_000);
                    running.decrementAndGet();
                    return 50 * i + j;
                }));

        assertThat(results.stream().flatMap(List::stream))
                .containsExactlyElementsOf(IntStream.range(0, 300).boxed().toList());
        assertThat(most.get()).isLessThanOrEqualTo(3);
    }

    @Test
    void passesOnAFailure() {
        assertThatThrownBy(() -> new Workers(2).forEach(100, i -> {
                    if (i == 7) {
                        throw new IllegalStateException("seven");
                    }
                }))
                .hasMessage("seven");
    }

    @Test
    void stopsWhenInterrupted() {
        AtomicInteger done = new AtomicInteger();

        assertThatThrownBy(() -> new Workers(1).forEach(100, i -> {
                    done.incrementAndGet();
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(done).hasValue(1);
    }
}
