package sonde.it;

import static org.assertj.core.api.Assertions.assertThat;

/** What a process left when it ended. */
public record Finished(int status, String out, String err) {
    /** Asserts that the status is 0. */
    public Finished succeeded() {
        assertThat(status).as("%s", this).isZero();
        return this;
    }

    /** Asserts the status, and that standard error has these words and no stack trace. */
    public Finished failed(int expected, String... words) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        assertThat(err).isNotBlank().doesNotContain("\tat ");
        for (String each : words) {
            assertThat(err).contains(each);
        }
        return this;
    }

    @Override
    public String toString() {
        return "exit status " + status + "\n--- standard output\n" + out + "--- standard error\n" + err;
    }
}
