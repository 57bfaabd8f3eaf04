package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sonde.answer.Summary;
import sonde.answer.SummaryTable;
import sonde.api.result.Basis;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.text.Figures;
import sonde.text.Names;
import sonde.text.Phrases;

/** The targets that the summary does not list singly: by group in a table and in figures, and those that gain most. */
final class TargetSection {
    private static final int MOST_GROUPS_DRAWN = 6;
    private static final int MOST_GROUPS_LISTED = 24;
    private static final int FEWEST_DRAWN = 5;
    private static final int ALL_LISTED_UP_TO = 30;
    private static final int RANKED = 12;

    private TargetSection() {}

    static void write(Subject subject, Html html) {
        TargetSummary targets = subject.result().targets();
        TargetSpread spread = subject.result().spread();
        int count = targets.names().size();
        List<TargetGroup> groups = new ArrayList<>(
                subject.result().realizations().basis() == Basis.RECORDS
                        ? TargetGroup.ofStations(targets.names())
                        : TargetGroup.of(targets.names()));
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        boolean listed = !subject.compares()
                && count <= (targets.mean() == null ? Summary.MOST_TARGETS : Summary.MOST_ESTIMATES);
        List<TargetGroup> drawn = groups.stream()
                .filter(group -> (listed ? group.placed(targets.x()) : group).size() >= FEWEST_DRAWN)
                .toList();
        if (IntStream.range(0, count).allMatch(subject::isClass)
                || (listed && drawn.isEmpty())
                || (subject.lead().isUnconfirmed() && !subject.infers())) {
            return;
        }
        html.section(
                subject.compares()
                        ? "What " + Names.quoted(subject.lead().design().name()) + " would reveal"
                        : targets.mean() == null ? "What the " + subject.sensor() + "s would reveal" : "The estimates");
        html.element(
                "p",
                "Values are in each target's own unit, after any transform such as log10. An sd is a standard deviation."
                        + (drawn.size() > MOST_GROUPS_DRAWN
                                ? " Only the " + MOST_GROUPS_DRAWN + " largest groups are drawn."
                                : ""));
        if (count > ALL_LISTED_UP_TO && groups.size() > 1 && groups.get(0).size() > 1) {
            List<TargetGroup> largest =
                    groups.stream().limit(MOST_GROUPS_LISTED).toList();
            SummaryTable table = new SummaryTable(largest.size())
                    .left("group", row -> largest.get(row).label(spread))
                    .right("targets", row -> Figures.given(largest.get(row).size()));
            html.table(
                    withSpreads(table, largest, spread),
                    "The usual miss of the targets, grouped by name."
                            + (largest.size() < groups.size()
                                    ? " These are the largest of " + Phrases.count(groups.size(), "group") + "."
                                    : ""));
        }
        drawn.stream().limit(MOST_GROUPS_DRAWN).forEach(group -> new TargetFigures(subject, group).write(html));
        if (!listed) {
            ranked(targets, spread, html);
        }
        html.endSection();
    }

    private static void ranked(TargetSummary targets, TargetSpread spread, Html html) {
        int count = targets.names().size();
        double[] left = IntStream.range(0, count)
                .mapToDouble(j -> left(spread.today()[j], spread.withDesign()[j]))
                .toArray();
        int rows = count <= ALL_LISTED_UP_TO ? count : RANKED;
        double last = Arrays.stream(left).sorted().toArray()[rows - 1];
        List<Integer> ranked = IntStream.range(0, count)
                .filter(j -> left[j] <= last)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> left[j]))
                .limit(rows)
                .toList();
        SummaryTable table =
                new SummaryTable(ranked.size()).left("target", row -> Summary.label(spread, ranked.get(row)));
        double[] mean = targets.mean();
        if (mean != null) {
            table.right("estimate", row -> Figures.within(mean[ranked.get(row)], targets.sd()[ranked.get(row)]));
        }
        html.table(
                withSpreads(
                        table,
                        ranked.stream()
                                .map(j -> new TargetGroup("", new int[] {j}))
                                .toList(),
                        spread),
                rows == count
                        ? "Every target, by the fall in its sd."
                        : "The " + rows + " of " + Phrases.count(count, "target") + " whose sd falls most.");
    }

    private static SummaryTable withSpreads(SummaryTable table, List<TargetGroup> rows, TargetSpread spread) {
        IntToDoubleFunction today = row -> rows.get(row).rootMeanSquare(spread.today());
        IntToDoubleFunction after = row -> rows.get(row).rootMeanSquare(spread.withDesign());
        return table.right("sd today", row -> Figures.significant(today.applyAsDouble(row), 3))
                .right("with these", row -> Figures.significant(after.applyAsDouble(row), 3))
                .right(
                        "fall in sd",
                        row -> Figures.percent(1 - left(today.applyAsDouble(row), after.applyAsDouble(row))));
    }

    /** A target that is certain today gains nothing. */
    private static double left(double today, double withDesign) {
        return today > 0 ? withDesign / today : 1;
    }
}
