package sonde.pipe;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import sonde.api.model.ForwardModel;
import sonde.api.model.ModelDescription;
import sonde.api.model.Observation;
import sonde.api.model.Realization;
import sonde.api.model.RunFailedException;
import sonde.api.model.Simulator;

/** The model {@code python}, which has the function that a call was given do each run. */
final class FunctionModel {
    private final BlockingQueue<Message> replies = new LinkedBlockingQueue<>();
    private final Consumer<Message> python;

    /** The model is there until this is closed. */
    interface Offer extends AutoCloseable {
        @Override
        void close();
    }

    FunctionModel(Consumer<Message> python) {
        this.python = python;
    }

    /** The function has {@code observations}, and a {@code call} that tells its runs from those of any other. */
    Offer offer(BundleContext context, Message function) {
        if (!function.has("call")) {
            return () -> {};
        }
        replies.clear();
        ForwardModel model = settings -> new Runs(function);
        Map<String, String> properties = Map.of("sonde.name", "python", "sonde.description", "A Python function");
        return context.registerService(ForwardModel.class, model, FrameworkUtil.asDictionary(properties))::unregister;
    }

    void hear(Message reply) {
        replies.add(reply);
    }

    private final class Runs implements Simulator {
        private final Message function;
        private final ModelDescription description;
        private List<String> told = List.of();

        Runs(Message function) {
            this.function = function;
            description = ModelDescription.of(
                    List.of(),
                    function.texts("observations").stream()
                            .map(Observation::named)
                            .toList());
        }

        @Override
        public ModelDescription description() {
            return description;
        }

        @Override
        public synchronized double[] run(Realization realization) throws RunFailedException, InterruptedException {
            Message run = Message.of("run")
                    .with("index", realization.index())
                    .with("values", Doubles.encode(realization.values()));
            python.accept(realization.names().equals(told) ? run : run.with("names", realization.names()));
            told = realization.names();
            Message reply = replies.take();
            if (reply.has("failure")) {
                throw new RunFailedException(reply.text("failure"));
            }
            return Doubles.decode(reply.text("values"));
        }

        /** The function runs on the thread that called Sonde, so it need not be safe for threads. */
        @Override
        public int concurrency(int threads) {
            return 1;
        }

        @Override
        public Map<String, String> identity() {
            return Map.of("Python call", function.text("call"));
        }
    }
}
