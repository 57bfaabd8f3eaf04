package sonde.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sonde.api.format.NumericTable;
import sonde.xlsx.XlsxFormat;

class WorkbookTest {
    private final Samples samples = new Samples();

    @TempDir
    Path folder;

    @Test
    void aSheetFromPandasIsReadCellForCell() {
        NumericTable table = samples.read("pandas.xlsx#heads").numbers();
        assertThat(table.columnNames()).containsExactly("w01", "w02", "Süd-3", "well four");
        assertThat(table.rowNames()).containsExactly("0", "1", "2", "3", "4", "5");
        double[][] values = table.values().toArray();
        assertThat(values[1][3]).isNaN();
        values[1][3] = 102.03;
        for (int cell = 0; cell < 24; cell++) {
            assertThat(values[cell / 4][cell % 4]).isCloseTo(100 * (cell / 4) + 2 + cell % 4 / 100.0, within(1e-12));
        }
    }

    @Test
    void datesAreDatesAndAFormulaNeedsItsValue() {
        List<List<String>> rows = new ArrayList<>();
        assertThatThrownBy(() -> new XlsxFormat()
                        .read(Samples.FOLDER.resolve("more/typed.xlsx"), "Wells", (cells, row) -> rows.add(cells)))
                .hasMessageContaining("sheet 'Wells', cell B6: the formula has no stored value");
        assertThat(rows)
                .endsWith(List.of("w01", "0.5", "2020-01-31"), List.of("6\" well, old", "1e-07", "1999-12-31T06:30"));
    }

    @Test
    void anUnclearChoiceListsTheSheets() {
        assertThatThrownBy(() -> samples.read("pandas.xlsx")).hasMessageContaining("It holds 'heads', 'odd'");
        assertThatThrownBy(() -> samples.read("pandas.xlsx#head")).hasMessageContaining("'pandas.xlsx#heads'");
    }

    @Test
    void aSheetOfRemarksIsPassedOver() {
        assertThatThrownBy(() -> samples.read("more/typed.xlsx")).hasMessageContaining("sheet 'Wells', cell B6");
    }

    @Test
    void cellsAreWhatTheSpreadsheetShows() throws IOException {
        Path file = Files.write(folder.resolve("a.xlsx"), workbook(SHEET));
        List<List<String>> rows = new ArrayList<>();
        new XlsxFormat().read(file, "A", (cells, row) -> rows.add(cells));
        assertThat(rows)
                .containsExactly(
                        List.of("well 1", "5%", "", "1904-01-02"), List.of("b", "5%", "true", "#DIV/0!", "2.5"));
    }

    @Test
    void aPercentageAmongNumbersIsAFraction() throws IOException {
        String sheet = "<worksheet><row><c s='1'><v>0.25</v></c><c><v>1.5</v></c></row></worksheet>";
        Path file = Files.write(folder.resolve("a.xlsx"), workbook(sheet));
        assertThat(samples.read(file.toString()).numbers().values().toArray()[0])
                .containsExactly(0.25, 1.5);
    }

    /** From Java 24 on these limits have defaults, of 100,000. */
    @Test
    void manyEscapedCharactersAreNoAttack() throws IOException {
        String sheet =
                "<worksheet>" + "<row><c><f>A1&amp;B1&amp;C1</f><v>1.5</v></c></row>".repeat(60) + "</worksheet>";
        Path file = Files.write(folder.resolve("a.xlsx"), workbook(sheet));
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100"));
        try {
            assertThat(samples.read(file.toString()).numbers().values().rows()).isEqualTo(60);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    @Test
    void zerosAmongFormulasAreDoubtedOnlyIfTheWorkbookWasNotComputed() throws IOException {
        String sheet = "<worksheet><row><c><f>1-1</f><v>0</v></c><c><f>5/2</f><v>2.5</v></c></row></worksheet>";
        samples.read(Files.write(folder.resolve("a.xlsx"), workbook(sheet)).toString());
        assertThat(samples.warnings).isEmpty();
        samples.read(
                Files.write(folder.resolve("b.xlsx"), workbook(sheet, "<calcPr calcMode='manual' calcOnSave='0'/>"))
                        .toString());
        assertThat(samples.warnings).singleElement().asString().contains("1 of them hold 0");
    }

    @Test
    void aHiddenColumnIsNoted() throws IOException {
        String sheet =
                "<worksheet><col min='2' max='16384' hidden='1'/><row><c><v>0.5</v></c><c><v>2.5</v></c></row></worksheet>";
        samples.read(Files.write(folder.resolve("a.xlsx"), workbook(sheet)).toString());
        assertThat(samples.notes).singleElement().asString().contains("has 1 hidden column.");
    }

    @Test
    void inflationIsCheckedBeforeReading() throws IOException {
        byte[] book = workbook(SHEET);
        // The last member's size, in the archive's directory.
        int entry = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 1 << 30);
        Path file = Files.write(folder.resolve("a.xlsx"), book);
        assertThatThrownBy(() -> samples.read(file.toString())).hasMessageContaining("inflates to over 128 MB");
    }

    static final String SHEET = """
            <worksheet><col min='2' max='3' hidden='1'/><sheetData>
            <row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' s='1'><v>0.05</v></c><c r='D2' s='2'><v>1</v></c></row>
            <row r='3' hidden='1'><c t='inlineStr'><is><t>_x0062_</t></is></c><c/><c t='b'><v>1</v></c><c t='e'><v>#DIV/0!</v></c>
            <c s='3'><f>5/2</f><v>2.5</v></c><c t='str'><f>""</f><v/></c></row>
            </sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells></worksheet>""";

    /** A workbook of the 1904 date system, with one sheet. */
    static byte[] workbook(String sheet) throws IOException {
        return workbook(sheet, "");
    }

    private static byte[] workbook(String sheet, String more) throws IOException {
        List<String> parts = List.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr date1904='1'/><sheet name='A' r:id='1'/>" + more + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<R><R Id='1' Type='/worksheet' Target='a.xml'/><R Type='/styles' Target='/xl/b.xml'/>"
                        + "<R Type='/sharedStrings' Target='c.xml'/></R>",
                "xl/b.xml",
                "<s><numFmt numFmtId='164' formatCode='[Red]0.0\" m\"'/><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></s>",
                "xl/c.xml",
                "<sst><si><r><t>well </t></r><r><t>1</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/a.xml",
                sheet);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.size(); i += 2) {
                ZipEntry entry = new ZipEntry(parts.get(i));
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(parts.get(i + 1).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
