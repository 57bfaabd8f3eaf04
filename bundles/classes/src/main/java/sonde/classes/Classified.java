package sonde.classes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.answer.Addendum;
import sonde.answer.Findings;
import sonde.answer.SummaryTable;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.linalg.RandomStream;
import sonde.linalg.Rows;
import sonde.text.CsvWriter;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.output.ResultFiles;
import sonde.workflow.problem.Inferred;

/**
 * What {@code infer} says of classes.
 *
 * @param cases their names; none for a list of single values
 */
record Classified(List<Chances> all, List<String> cases) implements Addendum {
    /** A Gaussian's estimates and draws of an indicator may be anything, so they are replaced. */
    Inferred amend(Inferred inferred, long seed) {
        double[][] estimates = Rows.copy(inferred.estimates());
        double[][] draws = Rows.copy(inferred.draws());
        Findings.Estimates found = inferred.findings().estimates();
        TargetSummary old = found.summary();
        double[] sd = old.sd().clone();
        double[] shown = found.spread().withDesign().clone();
        for (Chances chances : all) {
            int[] columns = chances.target().columns();
            for (int c = 0; c < columns.length; c++) {
                for (int i = 0; i < estimates.length; i++) {
                    estimates[i][columns[c]] = chances.after()[i][c];
                }
                if (isSingle()) {
                    sd[columns[c]] = Math.sqrt(chances.after()[0][c] * (1 - chances.after()[0][c]));
                    shown[columns[c]] = sd[columns[c]];
                }
            }
            RandomStream random = RandomStream.of(seed, "class", columns[0]);
            for (double[] draw : draws) {
                Arrays.stream(columns).forEach(j -> draw[j] = 0);
                draw[columns[chances.drawn(random.uniform())]] = 1;
            }
        }
        TargetSummary summary = new TargetSummary(
                old.names(), old.x(), old.y(), old.priorMean(), old.priorSd(), isSingle() ? estimates[0] : null, sd);
        TargetSpread spread = found.spread();
        Findings findings = inferred.findings()
                .with(new Findings.Estimates(
                        summary,
                        found.todaySd(),
                        new TargetSpread(spread.labels(), spread.units(), spread.today(), shown),
                        found.measured()))
                .with(this);
        return new Inferred(inferred.problem(), inferred.cases(), cases, findings, estimates, draws, inferred.fitter());
    }

    private boolean isSingle() {
        return cases.size() <= 1;
    }

    @Override
    public boolean describes(int target) {
        return all.stream().anyMatch(each -> Arrays.binarySearch(each.target().columns(), target) >= 0);
    }

    @Override
    public List<String> sentences() {
        return isSingle()
                ? all.stream()
                        .map(each ->
                                "The likeliest class of " + each.target().name() + " is " + Names.quoted(each.word(0))
                                        + ", at " + Figures.percent(each.after()[0][each.likeliest(0)]) + ".")
                        .toList()
                : List.of("The likeliest class of each of the " + Phrases.count(cases.size(), "case") + " is in "
                        + ResultFiles.CLASSES + ", and all probabilities are in " + ResultFiles.ESTIMATES + ".");
    }

    @Override
    public List<SummaryTable> tables() {
        return all.stream()
                .map(each -> {
                    SummaryTable table = new SummaryTable(each.before().length)
                            .left(each.target().name(), each.target().words()::get);
                    return (isSingle()
                                    ? table.right("probability", c -> Figures.percent(each.after()[0][c]))
                                    : table.right(
                                            "cases",
                                            c -> Long.toString(IntStream.range(0, cases.size())
                                                    .filter(i -> each.likeliest(i) == c)
                                                    .count())))
                            .right("with no data", c -> Figures.percent(each.before()[c]));
                })
                .toList();
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("classes", all.stream().map(this::fields).toList());
    }

    private Map<String, @Nullable Object> fields(Chances chances) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("target", chances.target().name());
        fields.put("class", isSingle() ? chances.word(0) : null);
        fields.put("prior_probabilities", byWord(chances, chances.before()));
        fields.put("probabilities", isSingle() ? byWord(chances, chances.after()[0]) : null);
        return fields;
    }

    private static Map<String, Double> byWord(Chances chances, double[] probabilities) {
        Map<String, Double> byWord = new LinkedHashMap<>();
        IntStream.range(0, probabilities.length)
                .forEach(c -> byWord.put(chances.target().words().get(c), probabilities[c]));
        return byWord;
    }

    @Override
    public Map<String, Consumer<CsvWriter>> files() {
        return cases.isEmpty() ? Map.of() : Map.of(ResultFiles.CLASSES, this::write);
    }

    private void write(CsvWriter csv) {
        csv.text("case").text("target").text("class").text("probability").endRow();
        for (int i = 0; i < cases.size(); i++) {
            for (Chances each : all) {
                csv.text(cases.get(i))
                        .text(each.target().name())
                        .text(each.word(i))
                        .number(each.after()[i][each.likeliest(i)])
                        .endRow();
            }
        }
    }
}
