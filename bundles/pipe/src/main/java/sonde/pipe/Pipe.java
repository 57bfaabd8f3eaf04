package sonde.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import sonde.api.workflow.Workflow;

/** What the launcher calls for {@code sonde pipe}. */
@Component(property = "sonde.front=pipe")
public final class Pipe implements ToIntFunction<List<String>> {
    private static final long IDLE_SECONDS = 300;

    private final BundleContext context;
    private final Workflow workflow;

    @Activate
    public Pipe(BundleContext context, @Reference Workflow workflow) {
        this.context = context;
        this.workflow = workflow;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        if (arguments.size() == 1) {
            return serve();
        } else if (arguments.size() == 4 && arguments.get(1).equals("stub")) {
            return writeStub(Path.of(arguments.get(2)), Path.of(arguments.get(3)));
        }
        System.err.println("'sonde pipe' takes no options. The Python package starts it: see docs/python.md.");
        return 2;
    }

    private int serve() {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
        // What a plug-in prints must not pass for a message.
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.setOut(System.err);
        Consumer<Message> python = message -> out.writeBytes(message.line().getBytes(UTF_8));
        try (Requests requests = new Requests(context, workflow, python)) {
            Duration idle = Duration.ofSeconds(Long.getLong("sonde.idle", IDLE_SECONDS));
            new Conversation(requests, python, idle).hold(System.in);
            return 0;
        }
    }

    /** For the build of the wheel. */
    private int writeStub(Path source, Path stub) {
        try {
            Files.writeString(stub, new Stub(workflow).of(Files.readString(source)));
            return 0;
        } catch (IOException e) {
            System.err.println("The stub cannot be made: " + e);
            return 1;
        }
    }
}
