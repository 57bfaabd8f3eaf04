package sonde.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeldRunsTest {
    @ParameterizedTest
    @CsvSource({"48, true", "49, false"})
    void whatIsDoneToTheRowsChangesNoLaterReading(long largeBytes, boolean handedOver) {
        double[][] rows = {{1, 2, 3}, {4, 5, 6}};
        HeldRuns runs = new HeldRuns(rows, 3, largeBytes);

        double[][] taken = runs.toArray();
        taken[1][1] = 0;
        double[][] some = new double[2][3];
        Thread.currentThread().interrupt();
        runs.copyColumns(1, 2, some);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(taken[1] == rows[1]).isEqualTo(handedOver);
        assertThat(some).isDeepEqualTo(new double[][] {{2, 3, 0}, {5, 6, 0}});
        assertThat(runs.toArray()).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    }
}
