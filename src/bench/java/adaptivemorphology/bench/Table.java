package adaptivemorphology.bench;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table, a row at a time. */
final class Table {
    private static final PrintStream PAGE = System.out;

    static {
        // What the commands log must stay out of the tables.
        System.setOut(System.err);
    }

    Table(String title, String... headings) {
        PAGE.println("\n## " + title + "\n");
        row((Object[]) headings);
        PAGE.println("|---".repeat(headings.length) + "|");
    }

    void row(Object... cells) {
        PAGE.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String text(Object cell) {
        if (!(cell instanceof Double number)) return cell.toString();
        return String.format(Locale.ROOT, number < 3 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number);
    }
}
