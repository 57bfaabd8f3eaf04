package sonde.xlsx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sonde.api.Monitor;
import sonde.text.Names;

/** Reads one sheet a row at a time. */
final class Worksheet {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_MERGES = 100_000;

    /** A cell's row from 1, and its column from 0. */
    private record Address(int row, int column) {}

    private final Parts parts;
    private final Doubts doubts;
    private final String part;
    private final Sheets mode;
    private final LocalDate epoch;
    private final List<String> strings;
    private final List<CellStyle> styles;

    /** For the first cell of each merged range, the range's last row. */
    private final Map<Address, Integer> merges = new HashMap<>();

    /** By column, the text that a merged range carries down, and to which row. */
    private final Map<Integer, Map.Entry<String, Integer>> carried = new HashMap<>();

    private int row;

    Worksheet(Parts parts, Workbook workbook, String name, Sheets mode) {
        this.parts = parts;
        doubts = new Doubts(parts.file() + ", sheet " + Names.quoted(name), workbook);
        this.mode = mode;
        part = workbook.sheets().getOrDefault(name, name);
        epoch = workbook.epoch();
        strings = workbook.strings();
        styles = workbook.styles();
    }

    void read(ObjIntConsumer<List<String>> rows, Monitor monitor) {
        // The ranges are listed after the cells, so they take a pass of their own.
        if (parts.mentions(part, "mergeCell")) {
            parts.walk(part, this::noteMerge);
        }
        parts.walk(part, xml -> {
            if (xml.getLocalName().equals("row")) {
                Monitor.checkCancelled();
                boolean hidden = Parts.isSet(xml, "hidden");
                List<String> cells = readRow(xml);
                if (hidden && !cells.isEmpty()) {
                    doubts.addHiddenRow();
                }
                rows.accept(cells, row);
            } else if (xml.getLocalName().equals("col") && Parts.isSet(xml, "hidden")) {
                doubts.hideColumns(
                        Integer.parseInt(Parts.attribute(xml, "min")) - 1,
                        Math.min(MOST_COLUMNS, Integer.parseInt(Parts.attribute(xml, "max"))));
            }
        });
        doubts.tell(monitor);
    }

    private void noteMerge(XMLStreamReader xml) {
        String[] corners = Parts.attribute(xml, "ref").split(":", -1);
        if (xml.getLocalName().equals("mergeCell") && corners.length == 2) {
            if (merges.size() == MOST_MERGES) {
                throw parts.damaged("a sheet has over " + MOST_MERGES + " merged ranges");
            }
            merges.put(address(corners[0]), address(corners[1]).row());
        }
    }

    private Address address(String reference) {
        int column = 0;
        int letters = 0;
        for (; letters < Math.min(4, reference.length()) && reference.charAt(letters) >= 'A'; letters++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(letters)) - 'A' + 1;
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw parts.damaged(Names.quoted(reference) + " is no cell");
        }
        return new Address(Integer.parseInt(reference.substring(letters)), column - 1);
    }

    private List<String> readRow(XMLStreamReader xml) throws XMLStreamException {
        String number = Parts.attribute(xml, "r");
        int previous = row;
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        if (row <= previous) {
            throw parts.damaged("its rows are out of order");
        }
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                String reference = Parts.attribute(xml, "r");
                int next = reference.isEmpty() ? column + 1 : address(reference).column();
                if (next <= column || next >= MOST_COLUMNS) {
                    throw parts.damaged("the cells of row " + row + " are out of order");
                }
                column = next;
                String text = readCell(xml, reference.isEmpty() ? "in row " + row : reference);
                put(cells, column, text);
                Integer lastRow = merges.isEmpty() ? null : merges.get(new Address(row, column));
                if (lastRow != null) {
                    carried.put(column, Map.entry(text, lastRow));
                }
            }
        }
        carried.values().removeIf(merge -> merge.getValue() < row);
        // A title that is merged over several rows must not become several.
        if (!cells.isEmpty()) {
            carried.forEach((merged, merge) -> put(cells, merged, merge.getKey()));
        }
        return cells;
    }

    private void put(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            doubts.addValue(column);
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, text);
        }
    }

    private String readCell(XMLStreamReader xml, String where) throws XMLStreamException {
        String type = Parts.attribute(xml, "t");
        String style = Parts.attribute(xml, "s");
        String stored = "";
        boolean formula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "v" -> stored = xml.getElementText().strip();
                    case "is" -> stored = Parts.richText(xml);
                    case "f" -> formula = true;
                    default -> {}
                }
            }
        }
        // A formula whose result is empty text has the type of text.
        if (formula && !(stored.isEmpty() && type.equals("str"))) {
            doubts.addFormula(where, stored);
        }
        if (stored.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> item(strings, stored);
            case "b" -> String.valueOf(Parts.isTrue(stored));
            case "str" -> Parts.unescaped(stored);
            case "", "n" -> number(stored, style.isEmpty() || styles.isEmpty() ? CellStyle.PLAIN : item(styles, style));
            default -> stored;
        };
    }

    private String number(String stored, CellStyle style) {
        return (style == CellStyle.PERCENT && mode == Sheets.NUMERIC ? CellStyle.PLAIN : style).show(stored, epoch);
    }

    private <T> T item(List<T> items, String number) {
        int index = Integer.parseInt(number);
        if (index < 0 || index >= items.size()) {
            throw parts.damaged("a cell of row " + row + " refers to a text or style that it lacks");
        }
        return items.get(index);
    }
}
