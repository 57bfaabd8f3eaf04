package sonde.answer;

import java.util.List;
import java.util.stream.Stream;
import sonde.api.model.Point;
import sonde.api.model.Site;
import sonde.api.result.CandidateWorth;
import sonde.api.result.Result;
import sonde.text.CsvWriter;

/** worth.csv: what each candidate would change. A figure that does not apply is an empty cell. */
public final class WorthTable {
    private static final List<String> FIGURES = List.of("alone", "added", "lost");

    private WorthTable() {}

    public static void write(Result result, CandidateWorth worth, CsvWriter csv) {
        Stream.concat(Stream.of("sensor", "x", "y", "chosen"), FIGURES.stream()).forEach(csv::text);
        for (String target :
                result.targets().names().subList(0, worth.byTarget().size())) {
            FIGURES.forEach(figure -> csv.text(figure + "_" + target));
        }
        csv.endRow();
        List<Site> sites = result.sites().candidates();
        List<CandidateWorth.Changes> columns = Stream.concat(Stream.of(worth.total()), worth.byTarget().stream())
                .toList();
        for (int s = 0; s < sites.size(); s++) {
            Point place = sites.get(s).place();
            csv.text(sites.get(s).name());
            csv.numberIfAny(place == null ? Double.NaN : place.x());
            csv.numberIfAny(place == null ? Double.NaN : place.y());
            csv.text(Boolean.toString(!Double.isNaN(worth.total().lost()[s])));
            for (CandidateWorth.Changes changes : columns) {
                csv.numberIfAny(changes.alone()[s]);
                csv.numberIfAny(changes.added()[s]);
                csv.numberIfAny(changes.lost()[s]);
            }
            csv.endRow();
        }
    }
}
