package sonde.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.format.TableRequest;
import sonde.text.Glob;
import sonde.text.Names;

/**
 * The variables that a request means.
 *
 * @param dimensionNames those that the user gave in parentheses, as in {@code head(realization,time,well)}
 */
record VariableChoice(List<Variable> chosen, List<String> dimensionNames) {
    private static final List<String> POINTERS = List.of(
            "coordinates", "bounds", "climatology", "grid_mapping", "ancillary_variables", "edges", "cell_measures");

    static VariableChoice of(TableRequest request, List<Variable> all, Monitor monitor) {
        String name = request.name();
        int open = name.endsWith(")") && find(name, all).isEmpty() ? name.lastIndexOf('(') : -1;
        List<String> dimensions = open < 0 ? List.of() : split(name.substring(open + 1, name.length() - 1));
        String wanted = open < 0 ? name : name.substring(0, open).strip();
        if (wanted.isEmpty()) {
            return new VariableChoice(List.of(unasked(request, all, monitor)), dimensions);
        }
        Map<String, Variable> chosen = new LinkedHashMap<>();
        for (String pattern : find(wanted, all).isPresent() ? List.of(wanted) : split(wanted)) {
            List<Variable> matches = find(pattern, all)
                    .map(List::of)
                    .orElseGet(() -> data(all).stream()
                            .filter(variable -> Glob.of(pattern).matches(variable.name()))
                            .toList());
            if (matches.isEmpty()) {
                throw absent(request.file(), pattern, all);
            }
            matches.forEach(variable -> chosen.put(variable.name(), variable));
        }
        return new VariableChoice(List.copyOf(chosen.values()), dimensions);
    }

    private static List<String> split(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    private static Variable unasked(TableRequest request, List<Variable> all, Monitor monitor) {
        Optional<Variable> named = find(request.key(), all);
        List<Variable> data = data(all);
        if (named.isPresent()) {
            return named.get();
        }
        if (data.size() != 1 && all.size() != 1) {
            throw absent(request.file(), request.key(), all);
        }
        Variable only = (data.isEmpty() ? all : data).get(0);
        if (all.size() > 1) {
            monitor.note("From " + request.file() + ", " + only.outline() + " is taken for the " + request.key() + ".");
        }
        return only;
    }

    /** The variable of this name; else the only one so called in any letter case, or within its group. */
    private static Optional<Variable> find(String name, List<Variable> all) {
        String path = name.startsWith("/") ? name.substring(1) : name;
        return Stream.<Predicate<Variable>>of(
                        variable -> variable.name().equals(path),
                        variable -> key(variable.name()).equals(key(path)),
                        variable -> key(variable.shortName()).equals(key(path)))
                .map(test -> all.stream().filter(test).toList())
                .filter(matches -> matches.size() == 1)
                .map(matches -> matches.get(0))
                .findFirst();
    }

    /** A variable's name cannot hold the hyphen of a key, and MATLAB's users reach a field with a dot. */
    private static String key(String name) {
        return Names.key(name).replace('-', '_').replace('.', '/');
    }

    /** The arrays of numbers that do not merely describe others. */
    private static List<Variable> data(List<Variable> all) {
        Set<String> describing = new HashSet<>();
        for (Variable variable : all) {
            POINTERS.forEach(pointer -> variable.attributes()
                    .names(pointer)
                    .forEach(name -> describing.add(name.substring(name.lastIndexOf('/') + 1))));
            variable.dimensions().forEach(dimension -> describing.add(dimension.name()));
        }
        return all.stream()
                .filter(variable -> variable.content() instanceof Variable.Numeric
                        && StoredArray.cells(variable.shape()) > 1
                        && !describing.contains(variable.shortName())
                        && !Meaning.isCoordinate(variable)
                        && !Ragged.isIndex(variable))
                .toList();
    }

    private static InputException absent(Path file, String name, List<Variable> all) {
        if (all.isEmpty()) {
            return new InputException(file + " holds no array. Check that it is the right file.");
        }
        List<Variable> data = data(all);
        List<Variable> shown = (data.isEmpty() ? all : data)
                .stream()
                        .sorted(Comparator.comparingDouble(variable -> -StoredArray.cells(variable.shape())))
                        .toList();
        String likeliest = Names.nearest(name, all.stream().map(Variable::name).toList())
                .orElse(shown.get(0).name());
        return new InputException(file + " has no variable called " + Names.quoted(name) + ". It holds "
                + Phrase.list(shown.stream().map(Variable::outline).toList()) + ". Choose one as in "
                + file.getFileName() + "#" + Phrase.plain(likeliest) + ", or several with commas between them.");
    }
}
