package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import sonde.text.Json;
import sonde.text.TextFiles;

/** A part of a JSON file. */
record Tree(Object value) {
    static Tree read(Path file) {
        return new Tree(Json.parse(TextFiles.read(file)));
    }

    Tree get(String key) {
        Map<?, ?> map = (Map<?, ?>) value;
        assertThat(map.keySet().stream().map(Object::toString)).contains(key);
        return new Tree(map.get(key));
    }

    double number(String key) {
        return ((Number) get(key).value).doubleValue();
    }

    List<Tree> items() {
        return ((List<?>) value).stream().map(Tree::new).toList();
    }

    /** One field of each item. */
    Tree each(String key) {
        return new Tree(items().stream().map(item -> item.get(key).value).toList());
    }

    double[] numbers() {
        return items().stream()
                .mapToDouble(item -> ((Number) item.value).doubleValue())
                .toArray();
    }

    List<String> texts() {
        return items().stream().map(item -> (String) item.value).toList();
    }
}
