package sonde.report;

import java.util.function.UnaryOperator;
import sonde.answer.Findings;
import sonde.answer.ResultValue;
import sonde.api.model.Site;
import sonde.text.ShortNames;

/**
 * A result, with what all parts of its report share.
 *
 * @param labels gives the short name of a candidate
 */
record Subject(ResultValue result, Geography geography, UnaryOperator<String> labels) {
    Subject(ResultValue result) {
        this(
                result,
                new Geography(result.sites(), result.settings()),
                ShortNames.among(
                        result.sites().candidates().stream().map(Site::name).toList()));
    }

    Findings.Judged lead() {
        return result.findings().lead();
    }

    boolean compares() {
        return result.designs().size() > 1;
    }

    boolean infers() {
        return result.circumstances().infers();
    }

    boolean isClass(int target) {
        return result.findings().addenda().stream().anyMatch(each -> each.describes(target))
                && result.targets().names().get(target).contains("=");
    }

    String sensor() {
        return result.words().sensor();
    }

    String label(Site site) {
        return labels.apply(site.name());
    }

    /** A change that the runs claim, as a share of today's. */
    double share(double change) {
        return change / result.findings().claimedToday();
    }

    String title() {
        String sensors = result.circumstances().sensors(lead().added().size());
        if (compares()) {
            return "A comparison of " + result.designs().size() + " designs";
        } else if (infers()) {
            return "What the measurements show";
        }
        return result.approach().search() == null
                ? "What " + sensors + " would gain"
                : "Where to " + (lead().design().inPlace() == 0 ? "place " : "add ") + sensors;
    }
}
