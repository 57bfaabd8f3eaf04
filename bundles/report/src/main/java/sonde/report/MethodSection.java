package sonde.report;

import java.util.List;
import sonde.answer.Details;
import sonde.answer.Summary;
import sonde.answer.SummaryTable;
import sonde.api.result.Basis;
import sonde.api.result.Dropped;
import sonde.api.result.Result;
import sonde.text.Phrases;
import sonde.text.StudyFile;

/** The closing part: how the answer was reached, what was left out, and how to reach it again. */
final class MethodSection {
    private MethodSection() {}

    static void write(Subject subject, Html html) {
        Result result = subject.result();
        Summary details = Details.of(result);
        String runs = result.words().run() + "s";
        html.section("How this was worked out").list(details.opening()).endLeadIn();
        String caption = "Each row holds with that " + result.words().sensor() + " and those above it."
                + (subject.result().measure() != null || subject.lead().kept().isPresent()
                        ? " The score is the criterion's own."
                        : "")
                + (result.measure() == null
                        ? " The trace is the weighted sum of the targets' variances, as the " + runs
                                + " themselves claim it."
                        : "")
                + (result.designs().get(0).validation() == null
                        ? ""
                        : " The validated error was measured on " + runs
                                + " held back, and each +/- is a standard error.");
        for (SummaryTable table : details.tables()) {
            html.table(table, caption);
            caption = "";
        }
        html.list(result.notes());
        dropped(result.words().run(), result.realizations().dropped(), html);
        dropped(
                result.realizations().basis() == Basis.RECORDS ? result.words().sensor() : "column",
                result.realizations().droppedColumns(),
                html);
        html.endSection().section("To repeat this run");
        html.open("p").text("Save these settings as ").element("code", "study.toml");
        html.text(" and run ").element("code", "sonde " + result.command() + " study.toml");
        html.text(".").close("p");
        html.element("pre", StudyFile.format(result.settings())).endSection();
    }

    private static void dropped(String noun, List<Dropped> dropped, Html html) {
        html.table(
                new SummaryTable(dropped.size())
                        .left(noun, row -> dropped.get(row).name())
                        .left("reason", row -> dropped.get(row).reason()),
                "Left out: " + Phrases.count(dropped.size(), noun) + ".");
    }
}
