package sonde.workflow.problem;

import java.util.Set;
import java.util.function.Consumer;
import sonde.api.model.SiteMap;
import sonde.api.validate.Metric;
import sonde.engine.problem.Sensors;
import sonde.workflow.source.ModelUse;

/**
 * What a command asks of a problem.
 *
 * @param squaredError whether designs are judged by it, so that only differences of the targets matter
 * @param costs whether each candidate must have one where there is a budget
 * @param siteCheck may refuse the candidates, as soon as they are known
 * @param sensorCheck may refuse them before a model's first run
 */
public record Demands(
        ModelUse modelUse,
        Set<Metric.Need> needs,
        boolean squaredError,
        boolean costs,
        Consumer<SiteMap> siteCheck,
        Consumer<Sensors> sensorCheck) {}
