package sonde.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;

/** Apart from {@link Json}, so that a run that only writes JSON never loads the parser. */
final class JsonReader {
    private static final JsonFactory STRICT = new JsonFactory();
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** A string, which is passed over, or C's spelling of a number that is not finite. */
    private static final Pattern WORD = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"?|-?\\bnan\\b|\\binf\\b");

    private JsonReader() {}

    static @Nullable Object strict(String text) {
        return read(STRICT, text);
    }

    static @Nullable Object lenient(String text) {
        if (!text.contains("nan") && !text.contains("inf")) {
            return read(LENIENT, text);
        }
        return read(LENIENT, WORD.matcher(text).replaceAll(found -> switch (found.group()) {
            case "nan", "-nan" -> "NaN";
            case "inf" -> "Infinity";
            default -> "$0";
        }));
    }

    private static @Nullable Object read(JsonFactory factory, String text) {
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException("The text is not JSON: it is empty.");
            }
            Object tree = value(parser);
            if (parser.nextToken() != null) {
                throw new InputException("The text is not JSON: more follows its end.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw new InputException("The text is not JSON: " + Names.quoted(e.getOriginalMessage()) + ".", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    map.put(key, value(parser));
                }
                yield map;
            }
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(parser));
                }
                yield list;
            }
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? (Object) parser.getDoubleValue()
                        : (Object) parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
    }
}
