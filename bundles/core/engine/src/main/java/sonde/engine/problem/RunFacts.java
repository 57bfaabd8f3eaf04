package sonde.engine.problem;

import java.util.AbstractList;
import java.util.List;
import sonde.api.result.Basis;
import sonde.api.result.Words;

/** What the rows of an ensemble are, what each is called, and how much it counts.
 *
 * @param families rows that must be held back together share a number, as an ensemble's members at one time do.
 *     These count from 0 in the order in which they first appear; there are none if each row stands alone
 */
public record RunFacts(Basis basis, Words words, List<String> names, RunWeights weights, int[] families) {
    public RunFacts(Basis basis, Words words, List<String> names, RunWeights weights) {
        this(basis, words, names, weights, new int[0]);
    }

    /** Of so many runs of a model, which count alike. */
    public static RunFacts plain(int runs) {
        List<String> names = new AbstractList<>() {
            @Override
            public String get(int run) {
                return "r" + run;
            }

            @Override
            public int size() {
                return runs;
            }
        };
        return new RunFacts(Basis.MODEL_RUNS, Words.USUAL, names, RunWeights.equal(runs));
    }
}
