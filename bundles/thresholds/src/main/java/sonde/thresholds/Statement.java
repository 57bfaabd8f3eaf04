package sonde.thresholds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sonde.answer.Addendum;
import sonde.api.design.Threshold;
import sonde.api.result.Exceedance;
import sonde.api.result.Quantiles;
import sonde.text.CsvWriter;
import sonde.text.Figures;
import sonde.text.Phrases;
import sonde.workflow.output.ResultFiles;

/**
 * What a result says of thresholds and quantiles.
 *
 * @param known what the prior has taken in, as a calibrated ensemble has its data
 * @param skewed sentences on single targets
 * @param cases their names; none where there is no table of cases
 * @param probabilities a row for each case, and a column for each threshold
 */
record Statement(
        List<String> known,
        List<Exceedance> thresholds,
        @Nullable Quantiles quantiles,
        List<String> skewed,
        List<String> cases,
        double[][] probabilities)
        implements Addendum {
    private static final int MOST_SENTENCES = 10;

    @Override
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(skewed);
        thresholds.stream().limit(MOST_SENTENCES).map(this::sentence).forEach(sentences::add);
        if (thresholds.size() > MOST_SENTENCES) {
            sentences.add("The other thresholds are in result.json.");
        }
        if (cases.size() > 1 && !thresholds.isEmpty()) {
            sentences.add("Each case's probabilities are in " + ResultFiles.PROBABILITIES + ".");
        }
        return sentences;
    }

    private String sentence(Exceedance each) {
        Threshold threshold = each.threshold();
        return "The probability that " + threshold.target() + " is " + StudyThresholds.key(threshold.side()) + " "
                + Figures.given(threshold.value()) + " is "
                + (Double.isNaN(each.probability()) ? "" : percent(each.probability()) + ", against ")
                + percent(each.priorProbability())
                + (known.isEmpty() ? " with no data." : " with only " + Phrases.listed(known) + ".");
    }

    /** No ensemble can tell rarer things apart. */
    private static String percent(double probability) {
        return probability < 0.001
                ? "under 0.1%"
                : probability > 0.999
                        ? "over 99.9%"
                        : Math.min(probability, 1 - probability) < 0.0995
                                ? String.format(Locale.ROOT, "%.1f%%", 100 * probability)
                                : Figures.percent(probability);
    }

    @Override
    public Map<String, Consumer<CsvWriter>> files() {
        return cases.isEmpty() || thresholds.isEmpty() ? Map.of() : Map.of(ResultFiles.PROBABILITIES, this::write);
    }

    private void write(CsvWriter csv) {
        csv.text("case");
        thresholds.stream()
                .map(Exceedance::threshold)
                .forEach(each -> csv.text(each.target()
                        + (each.side() == Threshold.Side.ABOVE ? ">" : "<")
                        + BigDecimal.valueOf(each.value()).stripTrailingZeros().toPlainString()));
        csv.endRow();
        for (int row = 0; row < cases.size(); row++) {
            csv.text(cases.get(row));
            Arrays.stream(probabilities[row]).forEach(csv::numberIfAny);
            csv.endRow();
        }
    }
}
