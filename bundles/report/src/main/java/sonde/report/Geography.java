package sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sonde.api.Settings;
import sonde.api.model.Backdrop;
import sonde.api.model.Point;
import sonde.api.model.Region;
import sonde.api.model.Site;
import sonde.api.model.SiteMap;

/** What all maps of a report share: the kind of coordinates, and the layers that give them context. */
final class Geography {
    private static final int MOST_CORNERS = 8000;
    private static final int MOST_REGIONS = 500;

    /** Detail under this share of a map's length is less than a pixel. */
    private static final double GRAIN = 1.0 / 1500;

    /** A map grows by up to this share of its length, to hold a layer whole. */
    private static final double REACH = 0.4;

    private final boolean geographic;
    private final double meridian;
    private final List<Layer> layers = new ArrayList<>();
    private @Nullable Layer land;

    Geography(SiteMap sites, Settings study) {
        geographic = sites.geographic();
        Backdrop backdrop = sites.backdrop();
        meridian = backdrop == null
                ? meanLongitude(places(sites.candidates()))
                : (backdrop.southWest().x() + backdrop.northEast().x()) / 2;
        if (backdrop != null) {
            layers.add(Layer.ofRings(Layer.Style.OUTLINE, backdrop.outlineLabel(), "", backdrop.outlines()));
        }
        for (Region region : sites.regions()) {
            layers.add(Layer.ofRings(Layer.Style.REGION, "Region", region.name(), region.rings()));
        }
        layers.addAll(BackdropFiles.read(sites, study));
        layers.sort(Comparator.comparing(Layer::style));
    }

    private static double meanLongitude(List<Point> places) {
        double[] angles =
                places.stream().mapToDouble(place -> Math.toRadians(place.x())).toArray();
        return Math.toDegrees(Math.atan2(
                Arrays.stream(angles).map(Math::sin).sum(),
                Arrays.stream(angles).map(Math::cos).sum()));
    }

    /** The places of those sites that have one. */
    static List<Point> places(List<Site> sites) {
        return sites.stream().map(Site::place).filter(Objects::nonNull).toList();
    }

    boolean geographic() {
        return geographic;
    }

    boolean drewCoasts() {
        return land != null;
    }

    /** Longitudes are drawn within half a turn of the map's middle, so that the date line splits no map. */
    double drawnX(double x) {
        return geographic ? x - 360 * Math.rint((x - meridian) / 360) : x;
    }

    double[] xs(List<Point> places) {
        return places.stream().mapToDouble(place -> drawnX(place.x())).toArray();
    }

    static double[] ys(List<Point> places) {
        return places.stream().mapToDouble(Point::y).toArray();
    }

    Data points(List<Point> places) {
        return new Data().series("x", xs(places)).series("y", ys(places));
    }

    /** The start of any map's data: its bounds, and what lies within them of each layer. */
    Data map(Window subject, double margin) {
        Window window = withNearLayers(subject).padded(margin);
        List<Layer> all = new ArrayList<>(layers);
        if (geographic) {
            window = window.rounder();
            if (window.longest() >= Coasts.FEWEST_DEGREES) {
                land = land == null ? Coasts.read() : land;
                all.add(0, land);
            }
        }
        return new Data()
                .with("geographic", geographic)
                .with("bounds", List.of(List.of(window.west(), window.south()), List.of(window.east(), window.north())))
                .children(
                        "layers", within(window, all).stream().map(Layer::data).toList());
    }

    private Window withNearLayers(Window subject) {
        double reach = subject.longest() > 0 || geographic ? REACH * subject.longest() : Double.MAX_VALUE;
        Window near = subject.grown(reach, reach);
        Window whole = subject;
        for (Layer layer : layers) {
            List<Point> corners = (geographic ? layer.turnedInto(near) : layer).corners();
            if (layer.style() != Layer.Style.REGION && !corners.isEmpty() && near.holds(Window.of(corners))) {
                whole = whole.with(Window.of(corners));
            }
        }
        return whole;
    }

    private List<Layer> within(Window window, List<Layer> all) {
        Window cut = window.padded(0.02);
        List<Layer> clipped = new ArrayList<>();
        int regions = 0;
        for (Layer layer : all) {
            Layer part = (geographic ? layer.turnedInto(cut) : layer).clipped(cut);
            if (!part.parts().isEmpty() && (layer.style() != Layer.Style.REGION || ++regions <= MOST_REGIONS)) {
                clipped.add(part);
            }
        }
        for (double share = GRAIN; ; share *= 1.5) {
            double grain = share * window.longest();
            List<Layer> thinned =
                    clipped.stream().map(layer -> layer.thinned(grain)).toList();
            if (share > 1
                    || thinned.stream()
                                    .mapToInt(layer -> layer.corners().size())
                                    .sum()
                            <= MOST_CORNERS) {
                return thinned;
            }
        }
    }
}
