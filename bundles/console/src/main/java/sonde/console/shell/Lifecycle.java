package sonde.console.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import sonde.api.InputException;
import sonde.api.SondeException;
import sonde.console.command.Call;
import sonde.text.Names;

/**
 * One of Felix's commands that change a bundle. They return their errors as text, which a script would take for
 * success. This makes failures of those, and lets a bundle be given by name.
 */
record Lifecycle(String name, Function felix, BundleContext context) implements Function {
    static final List<String> NAMES = List.of("install", "start", "stop", "uninstall", "update");

    @Override
    public Object execute(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.isEmpty()) {
            throw new InputException("'" + name + "' needs " + (name.equals("install") ? "a jar." : "a bundle."));
        }
        List<Object> words = new ArrayList<>();
        for (Object argument : arguments) {
            String word = String.valueOf(argument);
            boolean isJar = name.equals("install") || (name.equals("update") && !words.isEmpty());
            words.add(word.startsWith("-") ? word : isJar ? address(session, word) : id(word));
        }
        String answer = Objects.toString(felix.execute(session, words), "").strip();
        if (answer.isEmpty() || answer.matches("Bundle IDs?: [\\d, ]+")) {
            return answer;
        }
        throw new SondeException(
                "'" + name + "' has failed: " + answer.replaceAll("(\\w+\\.)+\\w+(Exception|Error): ", ""));
    }

    /** Felix takes a path for a URI, and so refuses one with a space. */
    private static String address(CommandSession session, String word) {
        return word.matches("\\w\\w+:.*")
                ? word
                : Call.folder(session).resolve(word).toUri().toString();
    }

    /** Of several bundles with one name, the one installed last. */
    private String id(String word) {
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        word.equals(bundle.getSymbolicName()) || word.equals(String.valueOf(bundle.getBundleId())))
                .map(Bundle::getBundleId)
                .max(Long::compare)
                .map(String::valueOf)
                .orElseThrow(() -> new InputException(
                        "There is no bundle " + Names.quoted(word) + ". 'lb -s' lists their numbers and names."));
    }
}
