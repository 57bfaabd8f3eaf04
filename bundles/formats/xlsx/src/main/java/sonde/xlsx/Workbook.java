package sonde.xlsx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sonde.api.InputException;
import sonde.machine.Memory;

/** What a workbook says of all its sheets, as ECMA-376 lays it out. */
final class Workbook {
    private static final String MAIN = "xl/workbook.xml";
    private static final int BYTES_A_BYTE = 4;

    private final Parts parts;
    private final Map<String, String> sheets = new LinkedHashMap<>();

    /** The parts that the workbook refers to, by the last word of their type. */
    private final Map<String, String> byType = new HashMap<>();

    private boolean from1904;
    private boolean uncalculated;

    Workbook(Parts parts) {
        this.parts = parts;
        if (!parts.has(MAIN)) {
            throw new InputException(parts.file() + " is a zip archive, but no .xlsx workbook"
                    + (parts.has("xl/workbook.bin") ? ": it is a binary one" : "") + ". Save it as .xlsx or CSV.");
        }
        Map<String, String> worksheets = new HashMap<>();
        hold("xl/_rels/workbook.xml.rels", xml -> {
            String target = Parts.attribute(xml, "Target");
            String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = Parts.attribute(xml, "Type");
            byType.put(type.substring(type.lastIndexOf('/') + 1), name);
            if (type.endsWith("/worksheet")) {
                worksheets.put(Parts.attribute(xml, "Id"), name);
            }
        });
        hold(MAIN, xml -> {
            String part = worksheets.get(Parts.attribute(xml, "id"));
            if (xml.getLocalName().equals("sheet") && part != null) {
                sheets.put(Parts.unescaped(Parts.attribute(xml, "name")), part);
            }
            from1904 |= Parts.isSet(xml, "date1904");
            uncalculated |= Parts.isSet(xml, "fullCalcOnLoad")
                    || Parts.attribute(xml, "calcOnSave").matches("0|false");
        });
    }

    /** Walks a part whose content is kept. */
    private void hold(@Nullable String name, Parts.Visitor visitor) {
        if (name != null) {
            Memory.require(parts.file(), (double) BYTES_A_BYTE * parts.size(name));
            parts.walk(name, visitor);
        }
    }

    /** The part of each sheet, by the sheet's name. */
    Map<String, String> sheets() {
        return sheets;
    }

    /** Whether it says that the formulas were not computed when it was saved. */
    boolean isUncalculated() {
        return uncalculated;
    }

    /** The day from which dates count. */
    LocalDate epoch() {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The texts that cells refer to by number. */
    List<String> strings() {
        List<String> strings = new ArrayList<>();
        hold(byType.get("sharedStrings"), xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(Parts.richText(xml));
            }
        });
        return strings;
    }

    /** How each style that cells refer to shows a number. */
    List<CellStyle> styles() {
        Map<String, String> codes = new HashMap<>();
        List<CellStyle> styles = new ArrayList<>();
        boolean[] ofCells = {false};
        hold(byType.get("styles"), xml -> {
            String id = Parts.attribute(xml, "numFmtId");
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(id, Parts.attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" ->
                    ofCells[0] = xml.getLocalName().equals("cellXfs");
                case "xf" -> {
                    if (ofCells[0]) {
                        styles.add(CellStyle.of(id.isEmpty() ? 0 : Integer.parseInt(id), codes.get(id)));
                    }
                }
                default -> {}
            }
        });
        return styles;
    }
}
