package sonde.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sonde.answer.ResultValue;
import sonde.answer.Summary;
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
        Subject subject = new Subject((ResultValue) result);
        Html html = new Html();
        html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.open("meta", "charset", "utf-8");
        html.open("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
        html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.open("link", "rel", "icon", "href", "data:,");
        html.element("title", subject.title());
        html.open("style").markup(Assets.style()).close("style").close("head");

        html.open("body", "data-sensor", subject.sensor()).open("main");
        opening(subject, html);
        // With measurements in hand, the estimates matter more than the sensors that they came from.
        if (subject.infers()) {
            TargetSection.write(subject, html);
        }
        SiteMapFigure.write(subject, html);
        ScheduleFigure.write(subject, html);
        Curves.bySensors(subject, html);
        if (!subject.infers()) {
            TargetSection.write(subject, html);
        }
        CandidateSection.write(subject, html);
        Curves.byRuns(subject, html);
        MethodSection.write(subject, html);
        html.close("main").markup(subject.geography().drewCoasts() ? Assets.coastsLicense() : "");

        html.open("script").markup(Assets.plottingLibrary()).close("script");
        html.open("script", "type", "module").markup(Assets.figureScripts()).close("script");
        out.write(html.close("body").close("html").toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void opening(Subject subject, Html html) {
        Summary summary = Summary.of(subject.result());
        List<String> warnings = subject.result().warnings();
        html.open("header").element("p", "Sonde report", "class", "kicker");
        html.element("h1", subject.title()).paragraphs("verdict", summary.opening());
        if (!warnings.isEmpty()) {
            html.open("aside", "class", "warnings").element("h2", warnings.size() == 1 ? "Warning" : "Warnings");
            html.list(warnings).close("aside");
        }
        summary.tables().forEach(table -> html.table(table, ""));
        html.paragraphs("closing", summary.closing()).close("header");
        ChanceFigure.write(subject, html);
    }
}
