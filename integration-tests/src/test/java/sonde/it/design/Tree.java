package sonde.it.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import sonde.text.Json;
import sonde.text.TextFiles;

/** A part of a JSON file. */
public record Tree(Object value) {
    public static Tree read(Path file) {
        return new Tree(Json.parse(TextFiles.read(file)));
    }

    public Tree get(String key) {
        Map<?, ?> map = (Map<?, ?>) value;
        assertThat(map.keySet().stream().map(Object::toString)).contains(key);
        return new Tree(map.get(key));
    }

    public double number(String key) {
        return ((Number) get(key).value).doubleValue();
    }

    public List<Tree> items() {
        return ((List<?>) value).stream().map(Tree::new).toList();
    }

    /** One field of each item. */
    public Tree each(String key) {
        return new Tree(items().stream().map(item -> item.get(key).value).toList());
    }

    public double[] numbers() {
        return items().stream()
                .mapToDouble(item -> ((Number) item.value).doubleValue())
                .toArray();
    }

    public List<String> texts() {
        return items().stream().map(item -> (String) item.value).toList();
    }
}
