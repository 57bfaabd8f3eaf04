package sonde.control;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.study.table.StudyFiles;
import sonde.text.Names;
import sonde.text.Numbers;
import sonde.text.Phrases;
import sonde.text.TextFiles;

/** The simulated values of the run at which a Jacobian was taken, from a residuals file of PEST or PEST++. */
final class BaseRun {
    private static final String KEY = "residuals";

    private BaseRun() {}

    /** One for each of the observations, from the file that is given or else lies beside the Jacobian or the control file. */
    static Optional<double[]> of(StudyFiles files, List<String> observations) {
        Optional<Path> given = files.path(KEY);
        if (given.isPresent()) {
            return Optional.of(read(given.get(), observations));
        }
        Path found = Stream.of("jacobian", "pst")
                .flatMap(key -> files.study().path(key).stream())
                .flatMap(BaseRun::beside)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
        if (found == null) {
            return Optional.empty();
        }
        try {
            double[] values = read(found, observations);
            files.monitor()
                    .note("The base run's values are those in " + files.inputs().add(found)
                            + ". It should be the run of the control file's parameter values.");
            return Optional.of(values);
        } catch (InputException e) {
            files.monitor().warn("The residuals beside the Jacobian are not used. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static Stream<Path> beside(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(".rei", ".res", ".base.rei", ".REI", ".RES").map(ending -> file.resolveSibling(stem + ending));
    }

    private static double[] read(Path file, List<String> observations) {
        Map<String, String> cells = new HashMap<>();
        int column = -1;
        for (String line : TextFiles.read(file).lines().toList()) {
            List<String> words =
                    Arrays.stream(line.strip().split("[\\s,]+")).map(Names::key).toList();
            if (column < 0) {
                column =
                        words.indexOf("name") == 0 ? Math.max(words.indexOf("modelled"), words.indexOf("modeled")) : -1;
            } else if (words.size() > column + 1) {
                // The residual follows, so a line that ends sooner has been cut.
                cells.put(words.get(0), words.get(column));
            }
        }
        if (column < 0) {
            throw new InputException(file
                    + " has no line with the columns Name and Modelled. Give the .rei or .res file of PEST or PEST++.");
        }
        double[] values = observations.stream()
                .mapToDouble(name ->
                        Numbers.parse(cells.getOrDefault(Names.key(name), "")).orElse(Double.NaN))
                .toArray();
        List<String> lacking = IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]))
                .mapToObj(observations::get)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException(file + " has no modelled value for " + Phrases.some(lacking)
                    + ". Check that it is whole, and of the Jacobian's case.");
        }
        return values;
    }
}
