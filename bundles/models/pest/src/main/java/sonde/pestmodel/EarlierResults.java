package sonde.pestmodel;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import sonde.pest.control.PestCase;
import sonde.pest.syntax.PestPaths;

/** What no run needs a copy of: the results of PEST and of Sonde, and a repository's history. */
final class EarlierResults implements Predicate<Path> {
    /** What PEST and PEST++ write beside a control file, after its name. No model reads them, and they can be huge. */
    private static final String ENDINGS =
            "\\.(?:rec|rmr|rns|rnj|rst|jco|jcb|(?:\\d+|base)\\.(?:par|obs)\\.(?:csv|jcb|bin)|obs\\+noise\\.\\w+)";

    private static final Pattern FOLDERS = Pattern.compile("(?i)\\.git|sonde-runs");

    private final Path home;
    private final String control;
    private final Pattern names;

    EarlierResults(PestCase control) {
        home = PestPaths.folderOf(control.file());
        this.control = String.valueOf(control.file().getFileName());
        names = Pattern.compile(
                Pattern.quote(this.control.replaceFirst("\\.[^.]*$", "")) + ENDINGS, Pattern.CASE_INSENSITIVE);
    }

    /** A file is PEST's only beside the control file, or beside a copy of it such as that of a master's folder. */
    @Override
    public boolean test(Path path) {
        return !home.startsWith(path)
                && (FOLDERS.matcher(String.valueOf(path.getFileName())).matches()
                        || (isNamedLikeResult(path) && Files.exists(path.resolveSibling(control)))
                        || Files.exists(path.resolve("ensemble.json"))
                        || (Files.exists(path.resolve("result.json")) && Files.exists(path.resolve("design.csv"))));
    }

    private boolean isNamedLikeResult(Path path) {
        return names.matcher(String.valueOf(path.getFileName())).matches();
    }

    /** Whether the folder has a file of the model's that release 1.1.0 took for PEST's, by its name alone. */
    boolean wereMistakenIn(Path folder) {
        File[] children = folder.toFile().listFiles();
        return children != null
                && Arrays.stream(children)
                        .map(child -> folder.resolve(child.getName()))
                        .filter(negate())
                        .anyMatch(child ->
                                isNamedLikeResult(child) || (!Files.isSymbolicLink(child) && wereMistakenIn(child)));
    }
}
