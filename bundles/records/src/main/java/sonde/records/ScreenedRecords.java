package sonde.records;

import sonde.workflow.screening.Screened;

/** Records whose sparse stations and empty rows have been left out. The tables of {@code screened} are filled. */
record ScreenedRecords(Screened screened, RecordGaps gaps) {}
