package sonde.api.workflow;

import org.osgi.annotation.versioning.ProviderType;
import sonde.api.Monitor;
import sonde.api.Settings;

/** A series of runs of one study. It keeps the last ensemble for as long as the model, prior and seed stay the same. */
@ProviderType
public interface Session extends AutoCloseable {
    /**
     * Runs a command on this thread and writes its files. It holds the services of the plug-ins that it uses until it
     * ends, and no longer. Interrupt the thread to cancel it.
     *
     * @throws sonde.api.InputException for bad input; earlier results stay as they were
     * @throws sonde.api.SondeException for any other failure that has an explanation
     * @throws java.util.concurrent.CancellationException if cancelled; the message says how to resume, where one can
     */
    Outcome run(String command, Settings study, Monitor monitor);

    /** Lets go of the ensemble. */
    @Override
    void close();
}
