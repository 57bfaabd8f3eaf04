package sonde.control;

import java.util.List;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.ControlFile;
import sonde.api.model.Distribution;
import sonde.linalg.CovarianceRoot;
import sonde.linalg.Rows;
import sonde.study.table.NameIndex;
import sonde.text.Names;
import sonde.text.Phrases;
import sonde.workflow.source.Outline;

/** The Gaussian prior that a control file gives a Jacobian's parameters. One that is held has no spread. */
record ControlPrior(List<String> names, double[] center, CovarianceRoot root) implements Distribution {
    static Distribution of(Control control, Outline source, Monitor monitor) {
        NameIndex names = source.parameters();
        double[] center = Rows.filled(names.size(), Double.NaN);
        for (ControlFile.Unknown unknown : control.file().parameters()) {
            int column = names.find(unknown.name());
            if (column >= 0) {
                center[column] = Control.transform(unknown).apply(unknown.value());
                if (!Double.isFinite(center[column])) {
                    throw new InputException(control.title() + ": the value " + Phrases.number(unknown.value()) + " of "
                            + Names.quoted(unknown.name()) + " must be finite, and positive for a log parameter.");
                }
            }
        }
        for (int column = 0; column < center.length; column++) {
            if (Double.isNaN(center[column])) {
                throw new InputException(control.title() + " has no parameter " + Names.quoted(names.get(column))
                        + ", which " + source.title() + " has. Check that the files belong to one case.");
            }
        }
        return new ControlPrior(
                names.names(), center, CovarianceRoot.of(control.prior(monitor), names.size(), names::find));
    }

    @Override
    public int dimension() {
        return root.dimension();
    }

    @Override
    public double[] transform(double[] standardNormals) {
        double[] values = root.apply(standardNormals);
        Rows.addScaled(1, center, values);
        return values;
    }

    @Override
    public boolean isGaussian() {
        return true;
    }
}
