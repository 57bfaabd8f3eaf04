package sonde.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.study.table.Lists;
import sonde.text.Phrases;
import sonde.workflow.sensors.Readings;
import sonde.workflow.source.Outline;

/** What a control file makes of each observation: a candidate, calibration data, or nothing that could be measured. */
final class ControlRoles {
    private final Control control;
    private final Outline source;
    private final BitSet forecasts = new BitSet();
    private final BitSet constraints;
    private final List<String> weighted;

    /** Those of them that are no constraints. */
    private final List<String> measured;

    private final Monitor monitor;

    ControlRoles(Control control, Outline source, int[] forecasts, Monitor monitor) {
        this.control = control;
        this.source = source;
        this.constraints = columns(control.constraints());
        this.weighted = List.copyOf(control.noiseOfWeights().keySet());
        this.measured = control.measuredNames();
        this.monitor = monitor;
        Arrays.stream(forecasts).forEach(this.forecasts::set);
    }

    /** Says which readings are candidates, and which have been measured. */
    void apply(Readings readings, Calibration.Use use) {
        BitSet offered = new BitSet();
        Arrays.stream(readings.offered()).forEach(offered::set);
        BitSet named = readings.named().orElse(null);
        BitSet kept = named == null ? candidates() : measurable(offered, named);
        boolean calibrated = named != null && use != Calibration.Use.IGNORE;
        if (named != null && calibrated) {
            kept.andNot(onlyGlobbed(kept, named, readings));
        }
        offered.andNot(kept);
        readings.withdraw(offered);
        if (calibrated) {
            readings.addCalibration(calibration(kept));
        }
    }

    /** The measured observations that a glob would turn into candidates, unless there are no others. */
    private BitSet onlyGlobbed(BitSet listed, BitSet named, Readings readings) {
        BitSet globbed = columns(measured);
        globbed.and(listed);
        globbed.andNot(named);
        listed.stream().filter(readings.sites()::isListedAsExisting).forEach(globbed::clear);
        if (listed.stream()
                .allMatch(column -> globbed.get(column) || readings.sites().isListedAsExisting(column))) {
            globbed.clear();
        }
        return globbed;
    }

    /** The candidates, where the study lists none. */
    private BitSet candidates() {
        BitSet candidates = control.find("weighted observations", measured, source);

        if (candidates.isEmpty()) {
            throw new InputException("All weights in " + control.title() + " are zero, but for any inequalities and"
                    + " regularization, so it has no candidates. Give each candidate the weight 1 / noise, or list the"
                    + " candidates with --candidates FILE.");
        }
        noteConstraints(columns(weighted));
        BitSet idle = columns(control.observationNames());
        Stream.of(candidates, constraints, forecasts).forEach(idle::andNot);
        if (!idle.isEmpty()) {
            monitor.note("Observations of weight 0 are no candidates: " + some(idle)
                    + ". To choose among them, list them in --candidates FILE.");
        }
        return candidates;
    }

    /**
     * What the study lists, less the constraints that only a glob has matched.
     *
     * @param named those that it names in full
     */
    private BitSet measurable(BitSet listed, BitSet named) {
        BitSet considered = columns(weighted);
        considered.or(listed);
        considered.andNot(named);
        BitSet kept = (BitSet) listed.clone();
        kept.andNot(noteConstraints(considered));
        return kept;
    }

    private BitSet noteConstraints(BitSet considered) {
        BitSet left = (BitSet) considered.clone();
        left.and(constraints);
        left.andNot(forecasts);
        if (!left.isEmpty()) {
            monitor.note("Inequalities and regularization are no measurements, and are left out: " + some(left) + ".");
        }
        return left;
    }

    /** The weighted observations that have been measured, since the study lists others as its candidates. */
    private BitSet calibration(BitSet listed) {
        List<String> absent = measured.stream()
                .filter(name -> source.observations().find(name) < 0)
                .toList();
        if (!absent.isEmpty()) {
            monitor.warn(source.title() + " lacks calibration data of " + control.title() + ": " + Phrases.some(absent)
                    + ". Without them, the new sensors seem to be worth more than they are.");
        }
        BitSet calibration = columns(measured);
        calibration.andNot(listed);
        return calibration;
    }

    private BitSet columns(List<String> names) {
        BitSet columns = new BitSet();
        Arrays.stream(source.observations().find(names))
                .filter(column -> column >= 0)
                .forEach(columns::set);
        return columns;
    }

    private String some(BitSet columns) {
        return Phrases.some(Lists.pick(source.observations().names(), Lists.positions(columns)));
    }
}
