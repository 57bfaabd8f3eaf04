package sonde.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sonde.api.design.JointGaussian;
import sonde.api.design.Objective;
import sonde.api.design.ReadingMatrix;
import sonde.api.numeric.Dense;

/** The shortcut, against solving each design less one sensor from whole matrices. */
class LargeDesignsTest {
    private static final int SENSORS = 16;

    /** Standard normal targets that are read with correlated noise. */
    private static final class Field {
        final int[] first = new int[SENSORS + 1];
        final double[][] response;
        final double[][] overlap;
        final double[][] covariance;

        Field(Random random, int targets, int mostReadings, double noise) {
            IntStream.range(0, SENSORS).forEach(s -> first[s + 1] = first[s] + 1 + random.nextInt(mostReadings));
            response = new double[targets][];
            Arrays.setAll(response, i -> random.doubles(first[SENSORS], -1, 1).toArray());
            overlap = Dense.gram(response);
            covariance = Dense.gram(response);
            for (int i = 0; i < covariance.length; i++) {
                for (int j = 0; j < covariance.length; j++) {
                    covariance[i][j] += noise * Math.pow(0.5, Math.abs(i - j));
                }
            }
        }

        int[] readings(int... sensors) {
            return Arrays.stream(sensors)
                    .flatMap(s -> IntStream.range(first[s], first[s + 1]))
                    .toArray();
        }

        double trace(int[] sensors) {
            int[] read = readings(sensors);
            double[][] cross = matrix(Dense.transpose(response)).rows(read);
            Dense.solve(Dense.factor(matrix(covariance).block(read)), cross);
            return response.length
                    - Arrays.stream(cross)
                            .flatMapToDouble(Arrays::stream)
                            .map(v -> v * v)
                            .sum();
        }

        ReadingMatrix matrix(double[][] whole) {
            return new ReadingMatrix() {
                @Override
                public double[][] block(int[] readings) {
                    return Arrays.stream(readings)
                            .mapToObj(i -> Arrays.stream(readings)
                                    .mapToDouble(j -> whole[i][j])
                                    .toArray())
                            .toArray(double[][]::new);
                }

                @Override
                public double[][] rows(int[] readings) {
                    return Arrays.stream(readings)
                            .mapToObj(i -> whole[i].clone())
                            .toArray(double[][]::new);
                }

                @Override
                public double[][] sensorBlock(int sensor) {
                    return block(readings(sensor));
                }
            };
        }

        JointGaussian gaussian() {
            return (JointGaussian) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {JointGaussian.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "sensorCount" -> SENSORS;
                        case "readings" -> readings((int[]) arguments[0]);
                        case "readingCovariance" -> matrix(covariance);
                        case "targetOverlap" -> matrix(overlap);
                        default -> throw new UnsupportedOperationException(method.getName());
                    });
        }
    }

    /** Goes from one random design to another, and says how often the shortcut served. */
    private static int compare(Field field, Random random, int designs) {
        LargeDesigns shortcut = new LargeDesigns(field.gaussian());
        List<double[]> served = new ArrayList<>();
        Objective quick = new AfterFailure(field::trace, (chosen, candidates, score, whole) -> {
            Optional<double[]> worst = shortcut.worst(chosen, candidates, score, whole);
            worst.ifPresent(served::add);
            return worst;
        });
        Objective slow = new AfterFailure(field::trace, (chosen, candidates, score, whole) -> Optional.empty());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, SENSORS).boxed().toList());
        for (int round = 0; round < designs; round++) {
            Collections.shuffle(order, random);
            int[] all = order.stream().mapToInt(s -> s).toArray();
            int[] chosen = Arrays.copyOf(all, 9 + random.nextInt(5));
            int[] rest = Arrays.copyOfRange(all, chosen.length, SENSORS);
            double score = slow.score(chosen);
            assertThat(quick.score(chosen)).isCloseTo(score, within(1e-6 * score));
            assertThat(quick.scoreAdditions(chosen, rest))
                    .containsExactly(slow.scoreAdditions(chosen, rest), within(1e-6 * score));
        }
        return served.size();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void itAgreesWhateverItWasAskedBefore(int mostReadings) {
        Random random = new Random(mostReadings);
        assertThat(compare(new Field(random, 20, mostReadings, 0.1), random, 25))
                .isEqualTo(50);
    }

    @Test
    void itStandsBackWhereRoundingWouldSpoilIt() {
        Random random = new Random(1);
        assertThat(compare(new Field(random, 4, 1, 1e-7), random, 10)).isLessThan(20);
    }
}
