package sonde.pipe;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.format.TableFormat;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.api.workflow.Workflow;
import sonde.cli.terminal.Failures;
import sonde.cli.terminal.Outcomes;
import sonde.cli.terminal.PluginKey;
import sonde.text.Display;

/** Does what Python asks. No command shares a session with another, so each gives what a new process would. */
final class Requests implements Conversation.Worker, AutoCloseable {
    private final BundleContext context;
    private final Workflow workflow;
    private final Consumer<Message> python;
    private final LoadedPlugins plugins;
    private final FunctionModel function;
    private final ServiceRegistration<TableFormat> frames;
    private final Fits fits;
    private final Garbage garbage = new Garbage();

    Requests(BundleContext context, Workflow workflow, Consumer<Message> python) {
        this.context = context;
        this.workflow = workflow;
        this.python = python;
        plugins = new LoadedPlugins(context);
        fits = new Fits(context.getDataFile("fits").toPath());
        function = new FunctionModel(python);
        frames = context.registerService(
                TableFormat.class,
                new FrameFormat(),
                FrameworkUtil.asDictionary(Map.of("sonde.name", "frame", "sonde.description", "A pandas DataFrame")));
    }

    @Override
    public boolean answer(Message request) {
        Spelling spelling = new Spelling(workflow);
        Relay monitor = new Relay(python, spelling, Boolean.parseBoolean(request.text("verbose")));
        try {
            Settings study = Studies.of(request, workflow.studyKeys());
            if (request.kind().equals("predict") && !request.has("saved")) {
                python.accept(Message.of("accepted"));
                python.accept(fits.find(request.text("fit"))
                        .map(held -> inSession(
                                request,
                                session -> new Prediction(context, session, request, monitor)
                                        .fromHeld(held.fit(), study.orElse(held.study()))))
                        .orElse(Message.of("result")));
            } else if (plugins.canServe(study)) {
                python.accept(Message.of("accepted"));
                plugins.load(study, monitor);
                python.accept(
                        inSession(request, session -> result(request, session, study.without(PluginKey.KEY), monitor)));
            } else {
                return false;
            }
        } catch (RuntimeException | Error e) {
            python.accept(failure(e, spelling));
            // After such an error, any class may have been left half made.
            if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .anyMatch(Error.class::isInstance)) {
                return false;
            }
        }
        garbage.collectIfMuch();
        return true;
    }

    private Message inSession(Message request, Function<Session, Message> work) {
        try (FunctionModel.Offer unused = function.offer(context, request.part("function"));
                Session session = workflow.open()) {
            return work.apply(session);
        }
    }

    private Message result(Message request, Session session, Settings study, Relay monitor) {
        if (request.kind().equals("columns")) {
            return Columns.of(context, study, request.text("key"));
        } else if (request.kind().equals("predict")) {
            return new Prediction(context, session, request, monitor).fromStudy(fits, study);
        } else if (request.kind().equals("readings")) {
            return new Prediction(context, session, request, monitor).readings(study);
        }
        Outcome outcome = session.run(request.text("command"), study, monitor);
        return Message.of("result")
                .with("summary", Outcomes.summary(outcome))
                .with("files", outcome.files().stream().map(Path::toString).toList());
    }

    private static Message failure(Throwable failure, Spelling spelling) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return Message.of("failure")
                .with("text", spelling.of(Display.plainLines(Failures.sentence(failure))))
                .with("input", failure instanceof InputException || failure instanceof InvalidPathException)
                .with("trace", trace.toString());
    }

    @Override
    public void hear(Message reply) {
        function.hear(reply);
    }

    @Override
    public void close() {
        frames.unregister();
        plugins.close();
    }
}
