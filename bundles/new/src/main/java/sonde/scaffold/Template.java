package sonde.scaffold;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import sonde.api.InputException;
import sonde.api.design.Criterion;
import sonde.api.model.ForwardModel;
import sonde.api.predict.Predictor;
import sonde.api.validate.Metric;

/** The kinds of plug-in that have a template, each in the folder of its word. */
enum Template {
    CRITERION(Criterion.class),
    METRIC(Metric.class),
    PREDICTOR(Predictor.class),
    MODEL(ForwardModel.class);

    private final Class<?> service;

    Template(Class<?> service) {
        this.service = service;
    }

    static Template named(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no template for '" + word + "'. The kinds are "
                        + words() + ". For another, start from one of them."));
    }

    static String words() {
        return Arrays.stream(values()).map(Template::word).collect(Collectors.joining(", "));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Class<?> service() {
        return service;
    }
}
