package sonde.report;

import sonde.api.result.ScoredDesign;
import sonde.api.result.TargetSummary;

/** The figures of one group of targets: its standard deviations, after its means where there are measurements. */
final class TargetFigures {
    private static final int MOST_SENSORS = 200;

    private final TargetSummary targets;
    private final Geography geography;
    private final ScoredDesign design;
    private final TargetGroup group;
    private final int unplaced;
    private final TargetCells layout;

    TargetFigures(TargetSummary targets, TargetGroup whole, Geography geography, ScoredDesign design) {
        this.targets = targets;
        this.geography = geography;
        this.design = design;
        TargetGroup placed = whole.placed(targets.x());
        if (placed.size() < 2) {
            group = whole;
            layout = TargetCells.inOrder(whole.size());
        } else {
            group = placed;
            double[] x = placed.pick(targets.x());
            for (int i = 0; i < x.length; i++) {
                x[i] = geography.drawnX(x[i]);
            }
            layout = TargetCells.of(x, placed.pick(targets.y()));
        }
        unplaced = whole.size() - group.size();
    }

    void write(Html html) {
        String kind = layout.isMap() ? "fields" : "profile";
        double[] mean = targets.mean();
        if (mean != null) {
            Data means = spreads().series("priorMean", cells(targets.priorMean()));
            String bands = layout.isMap() ? "" : " Bands reach two standard deviations to each side.";
            html.figure(kind, means.series("mean", cells(mean)), "The estimate of " + group.stem(), caption() + bands);
        }
        html.figure(kind, spreads(), "The standard deviation of " + group.stem(), caption());
    }

    private Data spreads() {
        Data data = new Data();
        if (layout.isMap()) {
            int drawn = design.steps().size() <= MOST_SENSORS ? MOST_SENSORS : 0;
            data = geography
                    .map(Window.of(layout.x(), layout.y()), layout.shape() == TargetCells.Shape.GRID ? 0 : 0.06)
                    .child("design", SiteMapFigure.design(design, drawn, geography));
        }
        switch (layout.shape()) {
            case GRID -> data.series("xEdges", layout.x()).series("yEdges", layout.y());
            case SCATTERED -> data.series("x", layout.x()).series("y", layout.y());
            case ALONG_X -> data.series("x", layout.x()).with("along", geography.geographic() ? "Longitude (°)" : "x");
            case ALONG_Y -> data.series("x", layout.x()).with("along", geography.geographic() ? "Latitude (°)" : "y");
            case IN_ORDER -> data.series("x", layout.x()).with("along", "Targets, in their given order");
        }
        double[] before = cells(targets.priorSd());
        double[] after = cells(targets.sd());
        double[] fall = new double[before.length];
        for (int cell = 0; cell < fall.length; cell++) {
            fall[cell] = 100 * (1 - after[cell] / before[cell]);
        }
        return data.with("name", group.stem())
                .series("priorSd", before)
                .series("sd", after)
                .series("fall", fall);
    }

    private double[] cells(double[] all) {
        return layout.average(group.pick(all));
    }

    private String caption() {
        StringBuilder caption =
                new StringBuilder(Format.count(group.size(), "target") + ", before and after measuring.");
        if (layout.merges()) {
            caption.append(" Targets that lie close together are averaged.");
        }
        if (unplaced > 0) {
            caption.append(" Not drawn, for lack of a place: ");
            caption.append(Format.count(unplaced, "target")).append('.');
        }
        return caption.toString();
    }
}
