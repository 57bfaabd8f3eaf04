package sonde.report;

import java.util.List;
import sonde.answer.SummaryTable;
import sonde.text.Display;
import sonde.text.Figures;

/** A page under construction. All text is escaped, except what is given to {@link #markup}. */
final class Html {
    private static final int MOST_ITEMS = 100;

    private final StringBuilder page = new StringBuilder(1 << 19);

    private int figures;
    private boolean leadingIn;

    /** Starts an element. Attributes come as a name, then its value. */
    Html open(String tag, String... attributes) {
        page.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            page.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]);
            page.append('"');
        }
        page.append('>');
        return this;
    }

    Html close(String tag) {
        page.append("</").append(tag).append('>');
        return this;
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '&' -> page.append("&amp;");
                case '"' -> page.append("&quot;");
                default -> page.append(c != '\n' && Display.isControl(c) ? ' ' : c);
            }
        }
        return this;
    }

    /** Adds the bundle's own markup or code, never a user's text. */
    Html markup(String trusted) {
        page.append(trusted);
        return this;
    }

    /** Its heading is boxed with the first figure or table, since Firefox would else leave it at a page's foot. */
    Html section(String heading) {
        leadingIn = true;
        return markup("\n").open("section").open("div", "class", "lead-in").element("h2", heading);
    }

    Html endLeadIn() {
        markup(leadingIn ? "</div>" : "");
        leadingIn = false;
        return this;
    }

    Html endSection() {
        return endLeadIn().close("section");
    }

    Html list(List<String> items) {
        if (items.isEmpty()) {
            return this;
        }
        open("ul");
        for (String item : items.subList(0, Math.min(items.size(), MOST_ITEMS))) {
            element("li", item);
        }
        if (items.size() > MOST_ITEMS) {
            element("li", Figures.given(items.size() - MOST_ITEMS) + " more are in result.json.");
        }
        return close("ul");
    }

    Html paragraphs(String style, List<String> sentences) {
        open("div", "class", style);
        sentences.forEach(sentence -> element("p", sentence));
        return close("div");
    }

    /** Adds nothing for one with no rows. Cells repeat their headings, which a narrow window shows beside them. */
    Html table(SummaryTable table, String caption) {
        if (table.isEmpty()) {
            return this;
        }
        List<SummaryTable.Column> columns = table.columns();
        markup("\n").open("table", "class", columns.size() > 4 ? "wide" : "slim");
        if (!caption.isEmpty()) {
            element("caption", caption);
        }
        open("thead").open("tr");
        columns.forEach(column -> element("th", column.heading(), "scope", "col", "class", style(column)));
        close("tr").close("thead").open("tbody");
        for (List<String> cells : table.rows(MOST_ITEMS)) {
            markup("\n").open("tr");
            for (int c = 0; c < cells.size(); c++) {
                element(
                        "td",
                        cells.get(c),
                        "class",
                        style(columns.get(c)),
                        "data-heading",
                        columns.get(c).heading());
            }
            close("tr");
        }
        return close("tbody").close("table").endLeadIn();
    }

    private static String style(SummaryTable.Column column) {
        return column.isRight() ? "number" : "text";
    }

    /** Adds a numbered figure, which the script named {@code kind} draws from {@code data}. */
    Html figure(String kind, Data data, String title, String caption) {
        figures++;
        markup("\n").open("figure", "id", "figure-" + figures, "data-kind", kind);
        element("noscript", "This figure is drawn by a script. Allow scripts to see it.");
        // In JSON a '<' occurs only inside strings, where it could otherwise end the element.
        open("script", "type", "application/json")
                .markup(data.toJson().replace("<", "\\u003c"))
                .close("script");
        open("figcaption").element("b", "Figure " + figures + ". ");
        element("b", title + ".", "class", "title").text(" ").element("span", caption, "class", "caption");
        return close("figcaption").close("figure").endLeadIn();
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
