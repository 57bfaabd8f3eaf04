package sonde.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.api.Settings;
import sonde.api.SondePlugin;
import sonde.api.model.SiteMap;
import sonde.api.result.Result;
import sonde.api.result.ResultWriter;

/** A result as one HTML file that needs nothing else. */
@Component
@SondePlugin(name = "report", description = "One HTML file with the answer, maps and curves, for reading offline")
@Designate(ocd = HtmlReport.Keys.class)
public final class HtmlReport implements ResultWriter {
    @ObjectClassDefinition(name = "The report")
    @interface Keys {
        @AttributeDefinition(
                name = Settings.FILE,
                description = "Points, lines and polygons in GeoJSON, to draw under the maps",
                required = false)
        String[] backdrop();
    }

    /** The browser itself then refuses to fetch anything. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    @Override
    public String fileName() {
        return "report.html";
    }

    @Override
    public void check(SiteMap sites, Settings study) {
        BackdropFiles.read(sites, study);
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Html html = new Html(result.realizations().basis());
        html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.open("meta", "charset", "utf-8");
        html.open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.open("link", "rel", "icon", "href", "data:,");
        html.element("title", AnswerSection.title(result));
        html.open("style").markup(Assets.style()).close("style").close("head");

        Geography geography = new Geography(result.sites(), result.settings());
        html.open("body", "data-row", html.reword("realization"), "data-sensor", html.reword("sensor"))
                .open("main");
        AnswerSection.write(result, html);
        // With measurements in hand, the estimates matter more than the sensors that they came from.
        boolean measured = result.targets().mean() != null;
        if (measured) {
            TargetSection.write(result, geography, html);
        }
        SensorSection.write(result, geography, html);
        UncertaintySection.write(result, html);
        CandidateSection.write(result, geography, html);
        if (!measured) {
            TargetSection.write(result, geography, html);
        }
        TrustSection.write(result, html);
        MethodSection.write(result, html);
        html.close("main").markup(geography.drewCoasts() ? Assets.coastsLicense() : "");

        html.open("script").markup(Assets.plottingLibrary()).close("script");
        html.open("script", "type", "module").markup(Assets.figureScripts()).close("script");
        out.write(html.close("body").close("html").toString().getBytes(StandardCharsets.UTF_8));
    }
}
