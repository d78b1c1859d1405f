package adaptivemorphology.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table, a row at a time. */
final class Table {
    Table(String title, String... headings) {
        System.out.println("\n## " + title + "\n");
        row((Object[]) headings);
        System.out.println("|---".repeat(headings.length) + "|");
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String text(Object cell) {
        if (!(cell instanceof Double number)) return cell.toString();
        return String.format(Locale.ROOT, number < 3 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number);
    }
}
