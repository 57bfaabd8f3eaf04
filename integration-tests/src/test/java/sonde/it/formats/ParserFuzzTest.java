package sonde.it.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.api.Settings;
import sonde.api.format.NumericTable;
import sonde.api.format.TableFormat;
import sonde.api.format.TableRequest;
import sonde.api.format.TableRequest.RowKind;
import sonde.numpy.NpyFormat;
import sonde.numpy.NpzFormat;
import sonde.pest.PestBinaryFormat;
import sonde.pest.PestCsvFormat;
import sonde.pest.PstFormat;
import sonde.tables.DelimitedText;
import sonde.text.Json;
import sonde.text.Npy;
import sonde.text.StudyFile;
import sonde.text.TextFiles;
import sonde.text.table.TableColumns;
import sonde.text.table.TextTable;
import sonde.text.time.Rounding;
import sonde.text.time.Times;

/** Every parser ends in a result or an InputException. {@code -Dsonde.fuzz=100000} tries more files. */
class ParserFuzzTest {
    private static final int FILES = Integer.getInteger("sonde.fuzz", 500);
    private static final List<TableFormat> FORMATS =
            List.of(new NpyFormat(), new NpzFormat(), new PestBinaryFormat(), new PestCsvFormat(), new DelimitedText());

    private static final String ENSEMBLE =
            "Title\n,a,\"b c\",d\n0,1.5,2D+01,NA\n1,-3,4e-2,5\n2,1,2,3\n3,4,5,6\n4,7,8,9\n";
    private static final String SWEEP = """
            run_id,input_run_id,failed_flag,phi,meas_phi,regul_phi,head,h1,h2
            0,7,0,5,5,0,5,1.5,2.5
            1,base,1,,,,,-1e100,-1e100
            """;
    private static final String WIDE_RECORDS = """
            Hourly
            ,,a,,b,
            Date,time,PM10,flag,PM10,flag
            01/02/2020,11:00 PM,1.5,R,<2,N
            13/02/20,24:00,Ice,R,4,R
            3 Mar 2020,01:00:30.5+01:00,5,R,6,R
            """;
    private static final String LONG_RECORDS = """
            member,site,lon,lat,datetime,tz,depth,value,flag
            0,01,8,50,2020-01-01 10:00,EST,5,1.5,O
            0,02,9,51,2020-01-01T15:00Z,,5,2.5,N
            1,01,8,50,2020-W02,EDT,7,3.5,O
            1,02,9,51,2020.5,UTC,7,4.5,O
            """;
    private static final String RDB = """
            # site 1
            agency_cd,site_no,datetime,7_00060,7_00060_cd
            5s,15s,20d,14n,10s
            USGS,01,2021-01-01,Ice,A
            USGS,01,2021-01-02,1.5,P
            agency_cd,site_no,datetime,8_00065,9_00060
            5s,15s,20d,14n,14n
            USGS,02,2021-01-01,2.5,3
            """;
    private static final String PST = """
            pcf
            * control data
            restart estimation
            2 1 1 0 1
            * parameter data
            k1 log factor 2 1 9 k 1 0 1
            k2 tied factor 2 1 9 k 1 0 1
            k2 k1
            * observation data external
            observations.csv
            * observation data
            h1 1.5 4 head
            ++forecasts(h1,h2)
            """;
    private static final String STUDY = """
            noise = 0.5 # sd
            primary = ["a*", 'b']
            [model]
            name = "darcy\\tx"
            inline = { at = 2020-01-01T00:00:00Z, n = 0x1f }
            [prior.field]
            text = '''two
            lines'''
            """;

    static Stream<Arguments> parsers() throws IOException {
        Consumer<Path> table = ParserFuzzTest::readTable;
        Consumer<Path> records = ParserFuzzTest::readRecords;
        Consumer<Path> typed = file -> {
            List<String> known = List.of("observation", "noise");
            TextTable read = TextTable.read(file, known);
            TableColumns.check(read, known, Monitor.SILENT);
            read.rows().forEach(row -> row.optionalNumber("noise"));
        };
        Consumer<Path> pst = new PstFormat()::read;
        Consumer<Path> study = file -> StudyFile.format(StudyFile.read(file));
        Consumer<Path> value = file -> StudyFile.value(TextFiles.read(file));
        Consumer<Path> json = file -> Json.parseLenient(TextFiles.read(file));
        byte[] npy = Arrays.copyOf(Npy.header(3, 2), Npy.HEADER_BYTES + 48);
        return Stream.of(
                arguments("CSV", bytes(ENSEMBLE), table),
                arguments("semicolons", bytes("a;b\n[m];[m]\n1,5;2\n1.234,5;4\n"), table),
                arguments("spaces", bytes("# a b c\n0 1 2\n4.5 5 6\n7 8.5 9\n"), table),
                arguments("UTF-16", ENSEMBLE.getBytes(UTF_16), table),
                arguments("gzip", gzip(bytes(ENSEMBLE)), table),
                arguments("sweep", bytes(SWEEP), table),
                arguments("transposed", bytes("var_name,0,base\nk1,1.5,2\nk2,3,4\n"), table),
                arguments("npy", npy, table),
                arguments("stored npz", zip(npy, ZipEntry.STORED), table),
                arguments("compressed npz", zip(npy, ZipEntry.DEFLATED), table),
                arguments("classic", integers(12 + 24 + 24 + 40, -2, -2, 2, 1, 0, 0, 4), table),
                arguments("extended", integers(12 + 32 + 800, 2, 2, 2, 0, 0, 0, 0, 1, 1), table),
                arguments("dense", integers(52, 0, -2, -2, 4, 4, 'a', 'b', 4, 'r'), table),
                arguments("wide records", bytes(WIDE_RECORDS), records),
                arguments("long records", bytes(LONG_RECORDS), records),
                arguments(
                        "parts of dates",
                        bytes("Jahr;Monat;Tag;doy;hh;a;b\n99;1;2;2;24;1,5;<2\n00;Feb;3;34;1;3;4\n"),
                        records),
                arguments("counted times", bytes("date,time,a,b\n44197,2330,1.5,2\n44198,100,3,4\n"), records),
                arguments("RDB", bytes(RDB.replace(',', '\t')), records),
                arguments("typed table", bytes("Wells\n,observation,noise\n0,\"h 1\",0.5\n1,h2,NA\n"), typed),
                arguments("pst", bytes(PST), pst),
                arguments("study", bytes(STUDY), study),
                arguments("typed list", bytes("[1, 'a', \"b\", 2.5]"), value),
                arguments("JSON", bytes("{\"output\": [[1, -2.5e3, nan]], \"a\\n\": {\"b\": null}}"), json));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("parsers")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageEndsInAResultOrAClearError(String kind, byte[] sound, Consumer<Path> parser, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("observations.csv"), "obsnme,obsval,weight,obgnme\nh2,1,0,head\n");
        Path file = folder.resolve("input");
        parser.accept(Files.write(file, sound));
        for (int seed = 0; seed < FILES; seed++) {
            Files.write(file, new Mutator(seed).mutate(sound));
            try {
                parser.accept(file);
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("%s, seed %d", kind, seed)
                        .containsAnyOf(folder.toString(), "not JSON")
                        .doesNotContain("Exception")
                        .hasSizeLessThan(1500);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                throw new AssertionError(kind + ", seed " + seed, e);
            }
        }
    }

    private static void readTable(Path file) {
        byte[] head = head(file);
        TableFormat format = FORMATS.stream()
                .filter(candidate -> candidate.recognizes(file, head))
                .findFirst()
                .orElseThrow();
        assertThat(format.read(file, "a", Monitor.SILENT).values().toArray().length)
                .isPositive();
    }

    private static void readRecords(Path file) {
        Settings study = Settings.EMPTY.with("missing", "Ice").with("reject", "flag=N");
        NumericTable table = new DelimitedText()
                .read(new TableRequest(file, "", "snapshots", RowKind.TIME, ""), study, Monitor.SILENT)
                .numbers();
        assertThat(table.values().toArray().length).isPositive();
        Times times = Times.of(table.rowNames());
        times.report(file.toString(), Monitor.SILENT);
        times.moments()
                .ifPresentOrElse(
                        Rounding::ofMoments,
                        () -> assertThat(times.fault(file.toString())).hasMessageContaining("2021-03-31"));
    }

    private static byte[] head(Path file) {
        try (var in = Files.newInputStream(file)) {
            return in.readNBytes(4096);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static byte[] integers(int size, int... start) {
        ByteBuffer buffer = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(start);
        return buffer.array();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(byte[] array, int method) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(array);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (String name : List.of("b.npy", "a.npy")) {
                ZipEntry entry = new ZipEntry(name);
                entry.setMethod(method);
                entry.setSize(array.length);
                entry.setCrc(checksum.getValue());
                entry.setTime(1_700_000_000_000L);
                out.putNextEntry(entry);
                out.write(array);
            }
        }
        return packed.toByteArray();
    }
}
