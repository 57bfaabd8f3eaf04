package sonde.workflow.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sonde.api.model.Distribution;
import sonde.api.model.Linearization;
import sonde.api.model.ModelDescription;
import sonde.study.table.NameIndex;
import sonde.study.table.NamedTable;
import sonde.study.table.Views;

/** A source's numbers, before any column has a role. */
public sealed interface Supply {
    Outline outline();

    /** Realizations, read from files or a store, or sampled from the model. */
    record OfEnsemble(Outline outline, PairedTables tables) implements Supply {
        public static OfEnsemble of(PairedTables tables, ModelDescription description) {
            return new OfEnsemble(Outline.of(tables, description), tables);
        }

        /** That of a model before its first run. */
        public static OfEnsemble stillEmpty(Outline outline) {
            NamedTable none = new NamedTable(outline.title(), List.of(), NameIndex.EMPTY, Views.empty(0));
            return new OfEnsemble(outline, new PairedTables(none, none, List.of()));
        }
    }

    /**
     * A linear map and no realizations.
     *
     * @param map null where the study's surrogate is to stand in for a model that is not run
     * @param ownPrior the prior that came with the map, where the study gives none
     */
    record Linear(
            Outline outline,
            @Nullable Linearization map,
            @Nullable Distribution ownPrior) implements Supply {}
}
