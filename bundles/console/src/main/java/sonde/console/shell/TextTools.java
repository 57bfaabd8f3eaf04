package sonde.console.shell;

import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import sonde.api.InputException;
import sonde.text.TextFiles;

/** Gogo's echo, grep and the like, which would otherwise print an exception and let a script go on. */
public final class TextTools extends Posix {
    TextTools(CommandProcessor processor) {
        super(processor);
    }

    @Override
    public void _main(CommandSession session, String[] words) {
        Process process = Process.Utils.current();
        try {
            run(session, process, words);
        } catch (HelpException e) {
            process.out().println(e.getMessage());
        } catch (InterruptedException e) {
            throw new CancellationException("Cancelled.");
        } catch (FileSystemException e) {
            throw TextFiles.unreadable(Path.of(e.getFile()), e);
        } catch (Exception e) {
            throw new InputException("'" + words[0] + "' has failed: " + e.getMessage(), e);
        }
    }
}
