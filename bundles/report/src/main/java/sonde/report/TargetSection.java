package sonde.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import sonde.api.result.Basis;
import sonde.api.result.Result;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSummary;
import sonde.api.result.Validation;

/** The targets before and after: by group in a table and in figures, and singly where they gain most. */
final class TargetSection {
    private static final int MOST_GROUPS_DRAWN = 6;
    private static final int MOST_GROUPS_LISTED = 24;
    private static final int FEWEST_DRAWN = 5;
    private static final int ALL_LISTED_UP_TO = 30;
    private static final int RANKED = 12;

    private TargetSection() {}

    static void write(Result result, Geography geography, Html html) {
        TargetSummary targets = result.targets();
        if (targets.names().isEmpty()) {
            return;
        }
        ScoredDesign design = result.designs().get(0);
        Validation validation = design.validation();
        html.section(targets.mean() == null ? html.reword("What the sensors would reveal") : "The estimates");
        html.open("p");
        if (result.designs().size() > 1) {
            html.text("This section is about the first design, ").element("b", design.name());
            html.text("; ").element("code", "sonde evaluate").text(" gives it for any other. ");
        }
        html.text("Values are in each target's own unit, after any transform such as log10. ");
        html.text(
                result.chains() == null
                        ? "Standard deviations (sd) after measuring are predictions"
                                + (validation == null
                                                || validation.folds() == 0
                                                || result.settings().has("plain")
                                        ? "."
                                        : html.reword(", calibrated on runs held back."))
                        : "Means and standard deviations (sd) after measuring come from the Markov chains.");
        html.close("p");

        List<TargetGroup> groups = new ArrayList<>(
                result.realizations().basis() == Basis.RECORDS
                        ? TargetGroup.ofStations(targets.names())
                        : TargetGroup.of(targets.names()));
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        if (targets.names().size() > ALL_LISTED_UP_TO && groups.get(0).size() > 1) {
            groupTable(targets, groups, html);
        }
        groups.removeIf(group -> group.size() < FEWEST_DRAWN);
        for (TargetGroup group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS_DRAWN))) {
            new TargetFigures(targets, group, geography, design).write(html);
        }
        if (groups.size() > MOST_GROUPS_DRAWN) {
            html.element("p", "Only the " + MOST_GROUPS_DRAWN + " largest groups are drawn.", "class", "aside");
        }
        rankedTable(targets, html);
        html.endSection();
    }

    private static void groupTable(TargetSummary targets, List<TargetGroup> groups, Html html) {
        int rows = Math.min(groups.size(), MOST_GROUPS_LISTED);
        double[] before = new double[rows];
        double[] after = new double[rows];
        for (int row = 0; row < rows; row++) {
            before[row] = groups.get(row).rootMeanSquare(targets.priorSd());
            after[row] = groups.get(row).rootMeanSquare(targets.sd());
        }
        String caption = "Targets grouped by name, with the root mean square of their standard deviations.";
        if (rows < groups.size()) {
            caption += " These are the largest of " + Format.count(groups.size(), "group") + ".";
        }
        new Table(rows)
                .text("Group", row -> {
                    TargetGroup group = groups.get(row);
                    return group.size() == 1 ? targets.names().get(group.members()[0]) : group.stem();
                })
                .number("Targets", row -> Format.count(groups.get(row).size()))
                .number("Sd before", row -> Format.significant(before[row], 3))
                .number("Sd after", row -> Format.significant(after[row], 3))
                .share("Fall in sd", row -> 1 - after[row] / before[row])
                .write(html, caption);
    }

    private static void rankedTable(TargetSummary targets, Html html) {
        int count = targets.names().size();
        int[] ranked = mostImproved(targets, count <= ALL_LISTED_UP_TO ? count : RANKED);
        double[] before = targets.priorSd();
        double[] after = targets.sd();
        double[] mean = targets.mean();
        Table table =
                new Table(ranked.length).text("Target", row -> targets.names().get(ranked[row]));
        table.number("Mean before", row -> Format.within(targets.priorMean()[ranked[row]], before[ranked[row]]));
        table.number("Sd before", row -> Format.significant(before[ranked[row]], 3));
        if (mean != null) {
            table.number("Mean after", row -> Format.within(mean[ranked[row]], after[ranked[row]]));
        }
        table.number("Sd after", row -> Format.significant(after[ranked[row]], 3));
        table.share("Fall in sd", row -> fall(targets, ranked[row]));
        table.write(
                html,
                ranked.length == count
                        ? "Every target, by the fall in its standard deviation."
                        : "The " + ranked.length + " targets, of " + Format.count(count)
                                + ", whose standard deviation falls most.");
    }

    private static int[] mostImproved(TargetSummary targets, int count) {
        Comparator<Integer> leastFirst = (a, b) -> {
            int order = Double.compare(fall(targets, a), fall(targets, b));
            return order != 0 ? order : Integer.compare(b, a);
        };
        PriorityQueue<Integer> kept = new PriorityQueue<>(leastFirst);
        for (int i = 0; i < targets.names().size(); i++) {
            if (kept.size() < count) {
                kept.add(i);
            } else if (fall(targets, i) > fall(targets, kept.element())) {
                kept.remove();
                kept.add(i);
            }
        }
        int[] ranked = new int[count];
        for (int rank = count - 1; rank >= 0; rank--) {
            ranked[rank] = kept.remove();
        }
        return ranked;
    }

    /** A target that was certain from the start gains nothing. */
    private static double fall(TargetSummary targets, int target) {
        double before = targets.priorSd()[target];
        return before > 0 ? 1 - targets.sd()[target] / before : 0;
    }
}
