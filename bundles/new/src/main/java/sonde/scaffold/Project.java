package sonde.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.FrameworkUtil;
import sonde.api.InputException;
import sonde.api.numeric.Dense;

/** The files of a plug-in's project. */
record Project(Template kind, String name) {
    /** Such a name is safe as a folder, a Maven artifact, a symbolic name, and in TOML, Java and a shell. */
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    Project {
        if (!NAME.matcher(name).matches()) {
            throw new InputException("'" + name + "' cannot name a plug-in. Use the letters a to z and digits, with a"
                    + " letter first and hyphens between words, as in mean-sd.");
        }
    }

    /** Writes them to a folder that is new or empty, and returns the plug-in's source. */
    Path writeTo(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(folder)) {
            throw new InputException(name + " is there already. Choose another name, or another working folder.");
        }
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, byte[]> entry : files().entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            written.add(Files.write(file, entry.getValue(), StandardOpenOption.CREATE_NEW));
        }
        return written.get(0);
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private Map<String, byte[]> files() throws IOException {
        String type = className();
        String source = "/java/org/example/" + kind.word() + "/" + type;
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("src/main" + source + ".java", filled(kind.word() + "/plug-in.txt", type));
        files.put("src/test" + source + "Test.java", filled(kind.word() + "/test.txt", type));
        files.put("study.toml", filled(kind.word() + "/study.toml", type));
        files.put("pom.xml", filled("pom.txt", type));
        files.put(".gitignore", filled("gitignore.txt", type));
        files.put("lib/sonde.api.jar", runningJarOf(InputException.class));
        files.put("lib/sonde.numeric.jar", runningJarOf(Dense.class));
        files.put("lib/sonde.kit.jar", resource("sonde.kit.jar"));
        return files;
    }

    /** From the bundle's entries, since only whoever started Felix knows where its file is. */
    private static byte[] runningJarOf(Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            jar.setLevel(Deflater.BEST_SPEED);
            for (URL entry : Collections.list(FrameworkUtil.getBundle(type).findEntries("/", "*", true))) {
                jar.putNextEntry(new ZipEntry(entry.getPath().substring(1)));
                if (!entry.getPath().endsWith("/")) {
                    try (InputStream in = entry.openStream()) {
                        in.transferTo(jar);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** The name in Java's style, made longer where the templates mean another type by it, such as {@code Metric}. */
    private String className() throws IOException {
        String type = Arrays.stream(name.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        String templates = text(kind.word() + "/plug-in.txt") + text(kind.word() + "/test.txt");
        return Pattern.compile("\\b" + type + "\\b").matcher(templates).find() ? type + "PlugIn" : type;
    }

    private byte[] filled(String template, String type) throws IOException {
        return text(template)
                .replace("{{name}}", name)
                .replace("{{class}}", type)
                .getBytes(UTF_8);
    }

    private static String text(String path) throws IOException {
        return new String(resource(path), UTF_8);
    }

    private static byte[] resource(String path) throws IOException {
        try (InputStream in = requireNonNull(Project.class.getResourceAsStream(path), path)) {
            return in.readAllBytes();
        }
    }
}
