package sonde.sample;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.sampling.Store;
import sonde.study.MissingOptionException;
import sonde.text.Phrases;
import sonde.workflow.command.CommandScope;
import sonde.workflow.keys.CommonKeys;
import sonde.workflow.model.CodeFacts;

/** Gathers shards, or what is intact of a damaged store. */
@Component(property = "service.ranking:Integer=20")
@SondePlugin(name = "merge", description = "Gather the shards of a stored ensemble into one")
@Designate(ocd = Merge.Keys.class)
public final class Merge implements Command {
    @ObjectClassDefinition(name = "Merging")
    @interface Keys {
        @AttributeDefinition(name = Settings.FOLDER, description = "Stored ensembles to merge", required = false)
        String[] from();
    }

    @Override
    public String example() {
        return "shard-1 shard-2 --out all";
    }

    @Override
    public List<String> usualKeys() {
        return List.of("from", "out", "ensemble");
    }

    @Override
    public List<Class<?>> reads() {
        return List.of(CommonKeys.class);
    }

    @Override
    public Optional<String> operandKey() {
        return Optional.of("from");
    }

    @Override
    public Outcome run(Context context) {
        CommandScope scope = (CommandScope) context;
        List<Path> sources = Stream.of(scope.study().as(Keys.class).from())
                .map(Path::of)
                .distinct()
                .toList();
        if (sources.isEmpty()) {
            throw new MissingOptionException("'merge' needs the folders to merge.");
        }
        Path target = scope.store().folder();
        return StoreSummary.of(
                "Merged " + Phrases.count(sources.size(), "folder") + ".",
                target,
                Store.merge(sources, target, CodeFacts::restate, scope.monitor()));
    }
}
