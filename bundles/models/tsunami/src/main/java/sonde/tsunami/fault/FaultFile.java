package sonde.tsunami.fault;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sonde.text.TextFiles;
import sonde.tsunami.grid.PlaceTable;

/** Reads a table of patches. Further columns, such as the slips of a published rupture, are ignored. */
public final class FaultFile {
    private static final double KM = 1000;

    // No bare 'lon' or 'depth': published tables place a patch by a corner or its centroid as often as by its top.
    private static final PlaceTable.Columns COLUMNS = new PlaceTable.Columns(
            List.of("id", "patch", "name"),
            List.of("lon_top_centre_deg", "lon_top_center_deg"),
            List.of("lat_top_centre_deg", "lat_top_center_deg"),
            List.of("depth_top_km", "length_km", "width_km", "strike_deg", "dip_deg"));

    private FaultFile() {}

    public static List<Patch> read(Path file) {
        List<Patch> patches = new ArrayList<>();
        Map<List<Object>, Integer> lines = new HashMap<>();
        for (PlaceTable.Entry entry : PlaceTable.read(file, COLUMNS)) {
            Patch patch = patch(entry);
            int line = entry.row().line();
            Integer earlier = lines.put(List.of(patch.outline(), patch.depth()), line);
            if (earlier != null) {
                throw TextFiles.invalid(file, line, "this patch is also on line " + earlier + ". Remove one");
            }
            patches.add(patch);
        }
        return List.copyOf(patches);
    }

    private static Patch patch(PlaceTable.Entry entry) {
        return new Patch(
                entry.name(),
                entry.place(),
                KM * entry.within("depth_top_km", 0, 700),
                KM * entry.within("length_km", 0.001, 2000),
                KM * entry.within("width_km", 0.001, 700),
                entry.within("strike_deg", -360, 360),
                entry.within("dip_deg", 0.1, 90));
    }
}
