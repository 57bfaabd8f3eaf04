package sonde.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The style sheet and scripts that every report carries. */
final class Assets {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    /** Joined into one module, so they share a scope. Only the last does anything as it loads. */
    private static final String SCRIPTS =
            "palette text axes legend lines raster map-frame labels badges layers pointing"
                    + " site-map worth-map fields profile curve rows save page";

    private Assets() {}

    static String style() {
        return read("report.css");
    }

    /** D3, after the notice that its license asks every copy to bear. */
    static String plottingLibrary() {
        return String.join("\n", "/*! D3", read(D3 + "LICENSE"), "*/", read(D3 + "dist/d3.min.js"));
    }

    /** The same notice for the coastlines. */
    static String coastsLicense() {
        return "<!--\n" + read("/META-INF/data-licenses/world-atlas-2.0.2.txt") + "-->";
    }

    static String figureScripts() {
        return Pattern.compile(" ")
                .splitAsStream(SCRIPTS)
                .map(name -> read(name + ".js"))
                .collect(Collectors.joining());
    }

    static String read(String name) {
        try (InputStream in = Assets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("The report bundle lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
