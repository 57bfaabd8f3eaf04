package sonde.study;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Bundle;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import sonde.api.Settings;
import sonde.api.SondeException;
import sonde.api.workflow.SettingInfo;

/**
 * The declarations in a bundle's Metatype documents. The Metatype service is not shipped, since it does not tell the
 * bounds of a value, which a message must name.
 */
public final class Metatypes {
    private final Map<String, Declaration> definitions = new TreeMap<>();
    private final Map<String, String> designates = new HashMap<>();

    private Metatypes() {}

    public static Metatypes of(Bundle bundle) {
        Enumeration<URL> documents = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        return read(documents == null ? List.of() : Collections.list(documents));
    }

    public static Metatypes read(List<URL> documents) {
        Metatypes metatypes = new Metatypes();
        SAXParser parser = null;
        for (URL document : documents) {
            try (InputStream in = document.openStream()) {
                parser = parser == null ? SAXParserFactory.newDefaultInstance().newSAXParser() : parser;
                parser.parse(in, metatypes.new Reader());
            } catch (IOException | SAXException | ParserConfigurationException | NumberFormatException e) {
                throw new SondeException(
                        "The settings declared in " + document.getPath() + " cannot be read: " + e.getMessage(), e);
            }
        }
        return metatypes;
    }

    /** What {@code @Designate} gives to the component of this name. */
    public Declaration designated(String component) {
        return definition(designates.getOrDefault(component, ""));
    }

    public List<Declaration> all() {
        return List.copyOf(definitions.values());
    }

    /** That of the annotation type of this name. */
    public Declaration definition(String id) {
        return definitions.getOrDefault(id, Declaration.NONE);
    }

    private final class Reader extends DefaultHandler {
        private List<Key> keys = new ArrayList<>();
        private Map<String, String> attribute = Map.of();
        private final List<String> options = new ArrayList<>();
        private String component = "";

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                values.put(attributes.getQName(i), attributes.getValue(i));
            }
            switch (withoutPrefix(name)) {
                case "OCD" -> {
                    keys = new ArrayList<>();
                    definitions.put(
                            values.getOrDefault("id", ""), new Declaration(values.getOrDefault("name", ""), keys));
                }
                case "AD" -> attribute = values;
                case "Option" -> options.add(values.getOrDefault("value", ""));
                case "Designate" -> component = values.getOrDefault("pid", values.getOrDefault("factoryPid", ""));
                case "Object" -> designates.put(component, values.getOrDefault("ocdref", ""));
                default -> {}
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            if (withoutPrefix(name).equals("AD")) {
                keys.add(key(attribute, List.copyOf(options)));

                options.clear();
            }
        }
    }

    private static String withoutPrefix(String element) {
        return element.substring(element.indexOf(':') + 1);
    }

    private static Key key(Map<String, String> attribute, List<String> options) {
        String name = attribute.getOrDefault("name", "");
        Key.Type type = switch (attribute.getOrDefault("type", "String")) {
            case "Boolean" -> Key.Type.SWITCH;
            case "Integer", "Short", "Byte" -> Key.Type.INT;
            case "Long" -> Key.Type.LONG;
            case "Double", "Float" -> Key.Type.DOUBLE;
            default -> name.equals(Settings.FILE) || name.equals(Settings.FOLDER) ? Key.Type.PATH : Key.Type.TEXT;
        };
        String defaults = attribute.get("default");
        SettingInfo info = new SettingInfo(
                hyphenated(attribute.getOrDefault("id", "")),
                label(name, type),
                attribute.getOrDefault("description", ""),
                !attribute.getOrDefault("cardinality", "0").equals("0"),
                defaults == null && !"false".equals(attribute.get("required")),
                defaults == null || defaults.isEmpty() ? List.of() : items(defaults),
                options);
        boolean numeric = type == Key.Type.INT || type == Key.Type.LONG || type == Key.Type.DOUBLE;
        Map<String, String> bounds = numeric ? attribute : Map.of();
        return new Key(
                info,
                type,
                Double.parseDouble(bounds.getOrDefault("min", "-Infinity")),
                Double.parseDouble(bounds.getOrDefault("max", "Infinity")));
    }

    private static String hyphenated(String element) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < element.length(); i++) {
            char c = element.charAt(i);
            key.append(c >= 'A' && c <= 'Z' ? "-" + Character.toLowerCase(c) : c);
        }
        return key.toString();
    }

    /** A name in capitals was written as a label; any other was made up by bnd from the element's. */
    private static String label(String name, Key.Type type) {
        if (type != Key.Type.SWITCH && !name.isEmpty() && name.equals(name.toUpperCase(Locale.ROOT))) {
            return name;
        }
        return switch (type) {
            case SWITCH -> "";
            case INT, LONG -> "N";
            case DOUBLE -> "X";
            case TEXT, PATH -> "TEXT";
        };
    }

    /** Commas part the items of a default, and a backslash makes the next character plain. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',') {
                items.add(item.toString());
                item.setLength(0);
            } else {
                item.append(c == '\\' && i + 1 < text.length() ? text.charAt(++i) : c);
            }
        }
        items.add(item.toString());
        return List.copyOf(items);
    }
}
