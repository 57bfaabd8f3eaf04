package sonde.tsunami.fault;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sonde.api.Monitor;
import sonde.tsunami.grid.Earth;
import sonde.tsunami.grid.Mesh;

/**
 * The mean uplift of each cell for a metre of slip on each patch. They are computed once, when first needed, by all
 * the threads that then ask.
 */
public final class UnitUplifts {
    private record Fields(double[] strikeSlip, double[] dipSlip) {}

    private final Mesh mesh;
    private final List<Slot> slots;
    private final AtomicInteger claimed = new AtomicInteger();

    public UnitUplifts(List<Patch> patches, Mesh mesh, double poissonRatio) {
        this.mesh = mesh;
        this.slots = patches.stream()
                .map(patch -> new Slot(new PatchUplift(patch, poissonRatio)))
                .toList();
    }

    /** Adds the uplift from one patch to each cell's. The slip is in m, and the rake in degrees: 90 is a thrust. */
    public void add(int patch, double slip, double rake, double[] uplift) {
        computeUnclaimed();
        Fields unit = slots.get(patch).fields();
        add(slip * Earth.cos(rake), unit.strikeSlip(), slip * Earth.sin(rake), unit.dipSlip(), uplift);
    }

    private void computeUnclaimed() {
        while (claimed.get() < slots.size()) {
            slots.get(claimed.getAndIncrement() % slots.size()).fields();
        }
    }

    private static void add(double a, double[] first, double b, double[] second, double[] sum) {
        for (int cell = 0; cell < sum.length; cell++) {
            sum[cell] += a * first[cell] + b * second[cell];
        }
    }

    private final class Slot {
        private final PatchUplift source;
        private @Nullable Fields fields;

        Slot(PatchUplift source) {
            this.source = source;
        }

        synchronized Fields fields() {
            if (fields == null) {
                Fields computed = new Fields(new double[mesh.size()], new double[mesh.size()]);
                for (int row = 0; row < mesh.rows(); row++) {
                    Monitor.checkCancelled();
                    fill(row, computed);
                }
                fields = computed;
            }
            return fields;
        }

        private void fill(int row, Fields into) {
            for (int column = 0; column < mesh.columns(); column++) {
                Okada.Uplift mean = source.mean(
                        mesh.longitudes().centre(column),
                        mesh.latitudes().centre(row),
                        mesh.longitudes().step(),
                        mesh.latitudes().step());
                into.strikeSlip()[mesh.cell(row, column)] = mean.strikeSlip();
                into.dipSlip()[mesh.cell(row, column)] = mean.dipSlip();
            }
        }
    }
}
