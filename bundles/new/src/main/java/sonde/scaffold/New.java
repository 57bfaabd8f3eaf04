package sonde.scaffold;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.InputException;
import sonde.api.SondeException;
import sonde.api.SondePlugin;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;

/** {@code sonde new KIND NAME}. */
@Component(property = "service.ranking:Integer=-10")
@SondePlugin(
        name = "new",
        description = "Write the Maven project of a criterion, metric, predictor or model of your own")
@Designate(ocd = New.Keys.class)
public final class New implements Command {
    private static final String PROJECT = "project";

    private final BundleContext framework;

    @ObjectClassDefinition(name = "A new plug-in")
    @interface Keys {
        @AttributeDefinition(
                name = "KIND NAME",
                description = "The kind of plug-in to start, and the name of it and of its folder",
                required = false)
        String[] project();
    }

    @Activate
    public New(BundleContext framework) {
        this.framework = framework;
    }

    @Override
    public Outcome run(Context context) {
        String[] words = context.study().as(Keys.class).project();
        if (words.length != 2) {
            throw new InputException("'new' needs a kind and a name, as in: sonde new " + example() + ". The kinds are "
                    + Template.words() + ".");
        }
        Project project = new Project(Template.named(words[0]), words[1]);
        Path here = requireNonNull(context.study().values().get(PROJECT)).folder();
        Path source;
        try {
            source = project.writeTo(here.resolve(project.name()));
        } catch (IOException e) {
            throw new SondeException("Cannot write the project " + project.name() + ": " + e.getMessage(), e);
        }
        if (isInstalled(project)) {
            context.monitor()
                    .warn("A " + project.kind().word() + " named " + project.name()
                            + " is installed already. Yours takes its place wherever it is loaded.");
        }
        return new Outcome("""
                Wrote the %s %s, in %s.
                It works as it is. To test, build and try it, with a JDK 17 or later and Maven:

                  cd %2$s
                  mvn package
                  sonde design study.toml
                """.formatted(project.kind().word(), project.name(), here.relativize(source)), List.of());
    }

    private boolean isInstalled(Project project) {
        try {
            return !framework
                    .getServiceReferences(project.kind().service(), "(sonde.name=" + project.name() + ")")
                    .isEmpty();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String example() {
        return "criterion mean-sd";
    }

    @Override
    public Optional<String> operandKey() {
        return Optional.of(PROJECT);
    }
}
