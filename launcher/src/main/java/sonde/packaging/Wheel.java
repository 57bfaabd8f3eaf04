package sonde.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Packs the Python package and a zip of Sonde as a wheel. Done here, the build needs no Python. */
public final class Wheel {
    static final int PLAIN = 0b110_100_100;
    static final int PROGRAM = 0b111_101_101;

    private static final String ANY = "any";

    /** Equal sources give equal wheels. */
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final ZipArchiveOutputStream out;
    private final StringBuilder record = new StringBuilder();

    private Wheel(ZipArchiveOutputStream out) {
        this.out = out;
    }

    /** The arguments are the checkout, the zip, beside which the wheel goes, and Maven's version. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Path.of(args[1]), args[2], ANY);
    }

    static void write(Path checkout, Path zip, String mavenVersion, String platform) throws IOException {
        String version = mavenVersion.replace("-SNAPSHOT", ".dev0");
        Path file = zip.resolveSibling("sonde-" + version + "-py3-none-" + platform + ".whl");
        try (ZipFile sonde = ZipFile.builder().setPath(zip).get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(file)) {
            Wheel wheel = new Wheel(out);
            wheel.addPackage(checkout.resolve("launcher/python/sonde"), version);
            wheel.addStub(checkout.resolve("launcher/python/sonde/_commands.py"), requireNonNull(zip.getParent()));
            wheel.addHome(sonde, "sonde-" + mavenVersion + "/");
            wheel.addMetadata(checkout, version, platform);
        }
    }

    static String thisPlatform() {
        return platform(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    /** As pip names it. None is called manylinux, since a distribution's JDK needs that distribution's libraries. */
    static String platform(String system, String processor) {
        boolean arm = processor.equals("aarch64");
        String machine = processor.equals("amd64") ? "x86_64" : processor;
        if (system.startsWith("Windows")) {
            return "win_" + (arm ? "arm64" : processor);
        } else if (system.startsWith("Mac")) {
            return "macosx_11_0_" + (arm ? "arm64" : machine);
        }
        return system.toLowerCase(Locale.ROOT) + "_" + machine;
    }

    private void addPackage(Path source, String version) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(source, "*.{py,typed}")) {
            listing.forEach(files::add);
        }
        Collections.sort(files);
        for (Path file : files) {
            add("sonde/" + file.getFileName(), Files.readString(file));
        }
        add("sonde/VERSION", version);
    }

    /** The built Sonde writes it, so it has the options of every bundle that is shipped. */
    private void addStub(Path source, Path target) throws IOException {
        Path stub = target.resolve("_commands.pyi");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String launcher = target.resolve("sonde/lib/sonde.launcher.jar").toString();
        Process sonde = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        launcher,
                        "pipe",
                        "stub",
                        source.toString(),
                        stub.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(sonde.getInputStream().readAllBytes(), UTF_8);
        if (sonde.onExit().join().exitValue() != 0) {
            throw new IOException("Sonde did not write the stub of the Python functions. " + printed);
        }
        add("sonde/" + stub.getFileName(), Files.readString(stub));
    }

    private void addHome(ZipFile sonde, String home) throws IOException {
        for (ZipArchiveEntry entry : Collections.list(sonde.getEntries())) {
            if (!entry.isDirectory()) {
                add(
                        "sonde/home/" + entry.getName().substring(home.length()),
                        sonde.getInputStream(entry).readAllBytes(),
                        (entry.getUnixMode() & PROGRAM) == PROGRAM ? PROGRAM : PLAIN);
            }
        }
    }

    private void addMetadata(Path checkout, String version, String platform) throws IOException {
        String folder = "sonde-" + version + ".dist-info/";
        String metadata = Files.readString(checkout.resolve("launcher/python/METADATA"));
        add(folder + "METADATA", metadata.replace("${version}", version));
        add(folder + "LICENSE", Files.readString(checkout.resolve("LICENSE")));
        add(folder + "entry_points.txt", "[console_scripts]\nsonde = sonde.__main__:main\n");
        add(folder + "WHEEL", """
                Wheel-Version: 1.0
                Generator: sonde
                Root-Is-Purelib: %s
                Tag: py3-none-%s
                """.formatted(platform.equals(ANY), platform));
        add(folder + "RECORD", record + folder + "RECORD,,\n");
    }

    private void add(String name, String text) throws IOException {
        add(name, text.getBytes(UTF_8), PLAIN);
    }

    private void add(String name, byte[] content, int mode) throws IOException {
        put(out, name, content, mode);
        String digest = Base64.getUrlEncoder().withoutPadding().encodeToString(DigestUtils.sha256(content));
        record.append("\"%s\",sha256=%s,%s\n".formatted(name, digest, content.length));
    }

    /** pip honours a mode only with the flag of a regular file, which the JDK's own zip writers cannot set. */
    static void put(ZipArchiveOutputStream zip, String name, byte[] content, int mode) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(UnixStat.FILE_FLAG | mode);
        entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }
}
