package org.example.kinds;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.osgi.service.component.annotations.Component;
import sonde.api.SondePlugin;
import sonde.api.format.SheetFormat;

/** Each line starts with the name of its sheet. */
@Component
@SondePlugin(name = "book", description = "Several sheets in one file of text")
public final class Book implements SheetFormat {
    @Override
    public boolean recognizes(Path file, byte[] head) {
        return file.toString().endsWith(".book");
    }

    @Override
    public List<String> sheets(Path file) {
        return Lines.of(file).stream().map(line -> line.get(0)).distinct().toList();
    }

    @Override
    public void read(Path file, String sheet, ObjIntConsumer<List<String>> rows) {
        int number = 0;
        for (List<String> line : Lines.of(file)) {
            number++;
            if (line.get(0).equals(sheet)) {
                rows.accept(line.subList(1, line.size()), number);
            }
        }
    }
}
