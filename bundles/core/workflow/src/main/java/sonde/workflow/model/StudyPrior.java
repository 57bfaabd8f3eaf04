package sonde.workflow.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.model.Distribution;
import sonde.api.model.Parameter;
import sonde.api.model.Prior;
import sonde.study.plugin.Chosen;
import sonde.study.plugin.Kind;
import sonde.study.plugin.PluginTables;
import sonde.study.plugin.StudyPlugins;
import sonde.study.table.Globs;
import sonde.study.table.Lists;
import sonde.study.table.NameIndex;
import sonde.text.Glob;
import sonde.text.Names;
import sonde.text.Phrases;

/**
 * The prior of a study.
 *
 * @param distribution in the order of the parameters that it was made for, with {@code fix} applied
 * @param blocks each plug-in, under the path of its table
 * @param selections the parameters of each block, and under {@code fix} those that are held
 */
public record StudyPrior(
        Distribution distribution, Map<String, Chosen<Prior>> blocks, Map<String, List<String>> selections) {
    private static final String TABLE = Kind.PRIOR.name();
    private static final String FIX = "fix";

    /** Whether the study has a prior, or falls back on one. */
    public static boolean isGiven(Settings study, Settings fallback) {
        return !table(study, fallback).values().isEmpty();
    }

    /**
     * Makes the prior.
     *
     * @param fallback the model's default {@code [prior]} table
     */
    public static StudyPrior create(StudyPlugins plugins, StudyContext context, Settings fallback) {
        Settings table = table(plugins.study(), fallback);
        if (table.values().isEmpty()) {
            throw new InputException("The study needs a prior, and its model has none of its own. Add a [prior] table"
                    + " with a name; 'sonde list' shows the priors.");
        }
        List<String> known = context.parameters().stream().map(Parameter::name).toList();
        Assembly assembly = new Assembly(plugins, context, NameIndex.of(known, "The model", "parameters"));
        List<String> labels = PluginTables.blocks(table);
        if (labels.isEmpty()) {
            assembly.add(TABLE, table, context.parameters());
        }
        for (String label : labels) {
            assembly.addBlock(TABLE + "." + label, table.table(label));
        }
        return assembly.finish();
    }

    /** A distribution that no plug-in made, with {@code fix} applied. */
    public static Distribution held(Settings study, Distribution distribution) {
        NameIndex names = NameIndex.of(distribution.names(), "The prior", "parameters");
        JointPrior.Block whole = new JointPrior.Block(distribution, Lists.range(names.size()));
        return new JointPrior(names.names(), List.of(whole), fixed(study, names));
    }

    private static BitSet fixed(Settings study, NameIndex names) {
        BitSet fixed = Globs.select(study, FIX, names, "parameter");
        if (fixed.cardinality() == names.size()) {
            throw study.invalid(FIX, "holds every parameter, so nothing is uncertain. Leave some free");
        }
        return fixed;
    }

    /** The study's keys amend the model's default, unless they name a prior or a block that it does not have. */
    private static Settings table(Settings study, Settings fallback) {
        Settings own = study.table(TABLE);
        List<String> labels = PluginTables.blocks(own);
        List<String> defaultLabels = PluginTables.blocks(fallback);
        if (labels.isEmpty() && (defaultLabels.isEmpty() || !own.values().isEmpty())) {
            if (!own.has(PluginTables.NAME) && !defaultLabels.isEmpty()) {
                throw own.invalid(
                        own.values().keySet().iterator().next(),
                        "belongs to no prior. Give 'prior.name', or set it in a block of the model's prior: "
                                + String.join(", ", defaultLabels));
            }
            return amended(own, fallback);
        }
        if (!defaultLabels.containsAll(labels)) {
            return own;
        }
        Settings merged = own;
        for (String label : defaultLabels) {
            merged = PluginTables.put(merged, label, amended(own.table(label), fallback.table(label)));
        }
        return merged;
    }

    private static Settings amended(Settings own, Settings fallback) {
        if (!own.has(PluginTables.NAME) || own.text(PluginTables.NAME).equals(fallback.text(PluginTables.NAME))) {
            return own.orElse(fallback);
        }
        Settings.Value part = fallback.values().get(PluginTables.PARAMETERS);
        return part == null || own.has(PluginTables.PARAMETERS) ? own : own.with(PluginTables.PARAMETERS, part);
    }

    /** Gathers blocks, and sees that each parameter is in exactly one. */
    private static final class Assembly {
        private final StudyPlugins plugins;
        private final StudyContext context;
        private final NameIndex known;
        private final Map<String, Chosen<Prior>> chosen = new LinkedHashMap<>();
        private final Map<String, List<String>> selections = new LinkedHashMap<>();
        private final List<JointPrior.Block> blocks = new ArrayList<>();
        private final List<String> namedByBlocks = new ArrayList<>();
        private final @Nullable String[] owners;

        Assembly(StudyPlugins plugins, StudyContext context, NameIndex known) {
            this.plugins = plugins;
            this.context = context;
            this.known = known;
            this.owners = new String[known.size()];
        }

        void addBlock(String path, Settings table) {
            List<String> patterns = Globs.patterns(table, PluginTables.PARAMETERS);
            List<Parameter> part;
            if (known.size() == 0) {
                boolean spelledOut =
                        patterns.stream().allMatch(pattern -> Glob.of(pattern).isLiteral());
                part = spelledOut ? patterns.stream().map(Parameter::named).toList() : List.of();
            } else if (patterns.isEmpty()) {
                throw table.invalid(
                        PluginTables.PARAMETERS, "must say which parameters the block is for, as in \"k_*\"");
            } else {
                BitSet selected = Globs.select(table, PluginTables.PARAMETERS, known, "parameter");
                part = selected.stream().mapToObj(context.parameters()::get).toList();
            }
            selections.put(
                    path + "." + PluginTables.PARAMETERS,
                    part.stream().map(Parameter::name).toList());
            add(path, table.without(PluginTables.PARAMETERS), part);
        }

        void add(String path, Settings table, List<Parameter> part) {
            if (!table.has(PluginTables.NAME)) {
                throw table.invalid(PluginTables.NAME, "must be given; 'sonde list' shows the priors");
            }
            Chosen<Prior> prior = plugins.choose(Kind.PRIOR, table, "");
            Distribution distribution = GuardedDistribution.create(prior, context.with(part));
            NameIndex own = NameIndex.of(distribution.names(), "[" + path + "]", "parameters");
            List<String> wanted = part.isEmpty()
                    ? own.names()
                    : part.stream().map(Parameter::name).toList();
            int[] positions = new int[own.size()];
            Arrays.fill(positions, -1);
            for (String name : wanted) {
                int position = own.find(name);
                if (position < 0) {
                    throw new InputException("[" + path + "] says nothing of the parameter " + Names.quoted(name) + ". "
                            + own.hint(name));
                }
                positions[position] = claim(name, path);
            }
            chosen.put(path, prior);
            blocks.add(new JointPrior.Block(distribution, positions));
        }

        private int claim(String name, String path) {
            if (known.size() == 0) {
                namedByBlocks.add(name);
                return namedByBlocks.size() - 1;
            }
            int position = known.find(name);
            if (owners[position] != null) {
                throw new InputException("The parameter " + Names.quoted(name) + " is in both [" + owners[position]
                        + "] and [" + path + "]. Change 'parameters' in one of them.");
            }
            owners[position] = path;
            return position;
        }

        StudyPrior finish() {
            int[] left = IntStream.range(0, owners.length)
                    .filter(i -> owners[i] == null)
                    .toArray();
            if (left.length > 0) {
                throw new InputException("No block of the prior is for " + Phrases.some(Lists.pick(known.names(), left))
                        + ". Add a block [prior.LABEL], or widen 'parameters' in one.");
            }
            NameIndex names = known.size() > 0 ? known : NameIndex.of(namedByBlocks, "The prior", "parameters");
            if (names.size() == 0) {
                throw new InputException(
                        "Neither the model nor the prior names any parameter. List them in the prior.");
            }
            BitSet fixed = fixed(plugins.study(), names);
            selections.put(FIX, fixed.stream().mapToObj(names::get).toList());
            return new StudyPrior(new JointPrior(names.names(), blocks, fixed), chosen, selections);
        }
    }
}
