package sonde.control;

import org.junit.jupiter.api.BeforeEach;
import sonde.workflow.Bench;
import sonde.workflow.FileStudy;
import sonde.workflow.problem.Setup;
import sonde.workflow.problem.Source;

/** A study of files, with this bundle's plug-ins installed. */
abstract class ControlStudy extends FileStudy {
    @BeforeEach
    void install() {
        installIn(bench);
    }

    static void installIn(Bench bench) {
        bench.serve(Setup.KIND, new ControlFiles(), "pst", "calibration");
        bench.serve(Source.KIND, new JacobianFile(), "jacobian");
    }
}
