package sonde.workflow.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.study.table.Transform;
import sonde.text.Phrases;
import sonde.workflow.keys.TargetKeys;

/** What a prior knows of the targets: their places, and the logarithms that it is stated for. */
public final class PriorFacts {
    private static final String KEY = "transform";

    private PriorFacts() {}

    /** The targets with the places that they lacked and, under {@code --transform prior}, the prior's transforms. */
    public static TargetChoice apply(Distribution prior, TargetChoice targets, Settings study, Monitor monitor) {
        TargetFacts facts = targets.parameterFacts().copy();
        BitSet isTarget = new BitSet();
        Arrays.stream(targets.parameters()).forEach(isTarget::set);
        boolean adopts = isAsked(study);
        List<String> raw = new ArrayList<>();
        List<String> names = prior.names();
        for (int i = 0; i < names.size(); i++) {
            int column = facts.find(names.get(i));
            if (column < 0) {
                continue;
            }
            prior.place(i).ifPresent(place -> facts.placeIfUnplaced(column, place));
            Transform own = Transform.valueOf(prior.logarithm(i).name());
            if (own != Transform.NONE && isTarget.get(column) && facts.isRawByDefault(column)) {
                if (adopts) {
                    facts.setTransform(column, own);
                } else {
                    raw.add(names.get(i));
                }
            }
        }
        if (!raw.isEmpty()) {
            monitor.warn(
                    "The prior of " + Phrases.some(raw) + " is stated for the logarithm, but the raw values are the"
                            + " targets, so a few large draws rule the design. Add --transform prior to count the logarithms,"
                            + " or give the transform none in --parameter-info if you mean the raw values.");
        }
        return targets.with(facts);
    }

    /** Throws if the study asks for a prior's transforms, since it has no prior. */
    public static void requireNotAsked(Settings study) {
        if (isAsked(study)) {
            throw study.invalid(
                    KEY,
                    "takes the transforms of a prior, and this study has none. Give the study file that has it, or a"
                            + " column 'transform' in --parameter-info");
        }
    }

    private static boolean isAsked(Settings study) {
        return study.as(TargetKeys.class).transform().equals("prior");
    }
}
