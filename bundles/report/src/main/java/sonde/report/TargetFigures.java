package sonde.report;

import java.util.Arrays;
import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSpread;
import sonde.api.result.TargetSummary;
import sonde.text.Phrases;

/** The figures of one group of targets: its standard deviations, after its means where there are measurements. */
final class TargetFigures {
    private static final int MOST_SENSORS = 200;

    private final Subject subject;
    private final TargetGroup group;
    private final int unplaced;
    private final TargetCells layout;

    TargetFigures(Subject subject, TargetGroup whole) {
        TargetSummary targets = subject.result().targets();
        TargetGroup placed = whole.placed(targets.x());
        this.subject = subject;
        group = placed.size() < 2 ? whole : placed;
        unplaced = whole.size() - group.size();
        layout = placed.size() < 2
                ? TargetCells.inOrder(whole.size())
                : TargetCells.of(
                        Arrays.stream(placed.pick(targets.x()))
                                .map(subject.geography()::drawnX)
                                .toArray(),
                        placed.pick(targets.y()));
    }

    void write(Html html) {
        TargetSummary targets = subject.result().targets();
        TargetSpread spread = subject.result().spread();
        String kind = layout.isMap() ? "fields" : "profile";
        String caption = Phrases.count(group.size(), "target") + "."
                + (layout.merges() ? " Those that lie close together are averaged." : "")
                + (unplaced > 0 ? " Not drawn, for lack of a place: " + Phrases.count(unplaced, "target") + "." : "");
        double[] mean = targets.mean();
        if (mean != null) {
            Data means = places().series("priorMean", cells(targets.priorMean()))
                    .series("priorSd", cells(targets.priorSd()))
                    .series("mean", cells(mean));
            html.figure(
                    kind,
                    means,
                    "The estimate of " + group.stem(),
                    caption + (layout.isMap() ? "" : " Bands reach two sd to each side."));
        }
        html.figure(
                kind,
                places().series("today", cells(spread.today())),
                "The standard deviation of " + group.stem(),
                caption);
    }

    /** With the sd that the design leaves at each. */
    private Data places() {
        Geography geography = subject.geography();
        Data data = new Data();
        if (layout.isMap()) {
            ScoredDesign design = subject.lead().design();
            data = geography
                    .map(Window.of(layout.x(), layout.y()), layout.shape() == TargetCells.Shape.GRID ? 0 : 0.06)
                    .child(
                            "design",
                            SiteMapFigure.design(
                                    subject, design, design.steps().size() <= MOST_SENSORS ? MOST_SENSORS : 0));
        }
        switch (layout.shape()) {
            case GRID -> data.series("xEdges", layout.x()).series("yEdges", layout.y());
            case SCATTERED -> data.series("x", layout.x()).series("y", layout.y());
            case ALONG_X -> data.series("x", layout.x()).with("along", geography.geographic() ? "Longitude (°)" : "x");
            case ALONG_Y -> data.series("x", layout.x()).with("along", geography.geographic() ? "Latitude (°)" : "y");
            case IN_ORDER -> data.series("x", layout.x()).with("along", "Targets, in their given order");
        }
        return data.with("name", group.label(subject.result().spread()))
                .series("sd", cells(subject.result().spread().withDesign()));
    }

    private double[] cells(double[] all) {
        return layout.average(group.pick(all));
    }
}
