package sonde.workflow.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.results.ChainSummary;
import sonde.results.Result;
import sonde.results.ScoredDesign;
import sonde.results.TargetSummary;

/** What an analysis or a sampler found, before it is judged. */
record Findings(
        Result.Recipe recipe,
        double priorTrace,
        List<ScoredDesign> designs,
        List<Result.LearningPoint> learningCurve,
        TargetSummary targets,
        @Nullable ChainSummary chains) {}
