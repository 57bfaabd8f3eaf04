package sonde.results;

import java.io.IOException;
import java.io.Writer;

/** Presents a result as one text file. The writer named {@code report} gives {@code report.html}. */
public interface ResultWriter {
    String fileName();

    void write(Result result, Writer out) throws IOException;
}
