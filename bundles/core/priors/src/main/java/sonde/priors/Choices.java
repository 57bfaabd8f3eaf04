package sonde.priors;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import sonde.api.InputException;
import sonde.text.Names;

/** Enum constants as users type them: {@code log-normal}, {@code Log Normal} and {@code lognormal} are one. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E of(Class<E> type, String word, Function<String, InputException> error) {
        E[] choices = type.getEnumConstants();
        for (E choice : choices) {
            if (letters(choice.name()).equals(letters(word))) {
                return choice;
            }
        }
        String all = Arrays.stream(choices).map(Choices::spelling).collect(Collectors.joining(", "));
        throw error.apply("must be one of " + all + ", not " + Names.quoted(word));
    }

    static String spelling(Enum<?> choice) {
        return Names.key(choice.name()).replace('_', '-');
    }

    private static String letters(String word) {
        return Names.key(word).replaceAll("[-_ ]", "");
    }
}
