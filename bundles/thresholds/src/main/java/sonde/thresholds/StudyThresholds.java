package sonde.thresholds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.design.Threshold;
import sonde.study.table.Globs;
import sonde.study.table.NameIndex;
import sonde.study.table.Transform;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.workflow.source.Outline;

/** The items of {@code --above} and {@code --below}. */
final class StudyThresholds {
    private record Item(Threshold.Side side, String pattern, double value) {}

    private final Settings study;
    private final List<Item> items = new ArrayList<>();

    StudyThresholds(Settings study) {
        this.study = study;
        for (Threshold.Side side : Threshold.Side.values()) {
            for (String text : Globs.patterns(study, key(side))) {
                int sign = text.lastIndexOf('=');
                double value = Numbers.parse(text.substring(sign + 1).strip()).orElse(Double.NaN);
                if (sign < 1 || !Double.isFinite(value)) {
                    throw study.invalid(
                            key(side),
                            "must be a target and a number, such as drawdown=0.5, not " + Names.quoted(text));
                }
                items.add(new Item(side, text.substring(0, sign).strip(), value));
            }
        }
    }

    static String key(Threshold.Side side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    /** The observations that have a threshold. As in {@code --primary}, a name is tried on the parameters first. */
    BitSet forecasts(Outline source) {
        BitSet forecasts = new BitSet();
        for (Item item : items) {
            if (source.parameters().matching(item.pattern()).length == 0) {
                int[] matches = source.observations().matching(item.pattern());
                if (matches.length == 0) {
                    throw unmatched(
                            item,
                            "parameter or observation. " + source.observations().hint(item.pattern())
                                    + " Name a target");
                }
                Arrays.stream(matches).forEach(forecasts::set);
            }
        }
        return forecasts;
    }

    /** @param transforms of each target */
    List<Threshold> on(List<String> targets, List<Transform> transforms) {
        NameIndex names = items.isEmpty() ? NameIndex.EMPTY : NameIndex.of(targets, "The study", "targets");
        List<Threshold> thresholds = new ArrayList<>();
        for (Item item : items) {
            int[] matches = names.matching(item.pattern());
            if (matches.length == 0) {
                throw unmatched(
                        item,
                        targets.isEmpty()
                                ? "target, since this criterion has none. Leave it out"
                                : "target. " + names.hint(item.pattern()) + " --primary names the targets");
            }
            for (int column : matches) {
                double limit = transforms.get(column).apply(item.value());
                if (!Double.isFinite(limit)) {
                    throw study.invalid(
                            key(item.side()),
                            "must be positive for " + Names.quoted(names.get(column))
                                    + ", which counts in its logarithm. Give the raw value, and not its logarithm");
                }
                thresholds.add(new Threshold(names.get(column), column, item.side(), item.value(), limit));
            }
        }
        return thresholds.stream().distinct().toList();
    }

    private InputException unmatched(Item item, String what) {
        return study.invalid(key(item.side()), "has " + Names.quoted(item.pattern()) + ", which is no " + what);
    }
}
