package adaptivemorphology.batch.internal.report;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.filaments.Course;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The page on which an experiment is checked by eye. It is one file, with no script, and needs no network. */
public final class ReportPage {
    /** At about 30 kB each, more would make a browser slow. */
    private static final int MOST_PICTURES = 2000;

    private static final int LONGEST_TICK = 22;
    private static final String START = "<!DOCTYPE html><!-- Adaptive Morphology report of the tables ";

    private final JoinedTables tables;
    private final List<Card> cards;
    private final Function<Row, String> pictures;

    /** Both tables must have been written. The function gives the picture of an image's first row. */
    public ReportPage(JoinedTables tables, Function<Row, String> pictures) {
        this.tables = tables;
        this.pictures = pictures;
        cards = Card.of(tables.images, tables.size);
    }

    /** The fingerprints of the tables that a page was written with; null if the file is no such page. */
    public static String fingerprintsIn(Path file) throws IOException {
        if (!Files.isRegularFile(file)) return null;
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            String line = in.readLine();
            return line != null && line.startsWith(START) ? line.substring(START.length()) : null;
        }
    }

    /** The recipe is the macro that made the results. */
    public void write(String title, String recipe, String fingerprints, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(START + fingerprints + " -->\n<html lang='en'><meta charset='utf-8'>\n");
            out.write("<meta name='viewport' content='width=device-width'>\n<title>" + escaped(title) + "</title>\n");
            out.write("<style>\n" + String.join("\n", Catalog.lines("report.css")) + "\n</style>\n");
            out.write("<h1>" + escaped(title) + "</h1>\n<p>" + overview() + "</p>\n");
            out.write("<p>Tables: <a href='objects.csv'>objects.csv</a>, <a href='images.csv'>images.csv</a>.");
            out.write(" Made by Adaptive Morphology " + Catalog.version() + " with:</p>\n<pre>" + escaped(recipe)
                    + "</pre>\n");
            out.write("<div class='plots'>\n" + plots() + "</div>\n");
            writeCards(out);
            out.write("</html>\n");
        }
    }

    private String overview() {
        StringBuilder text = new StringBuilder(Plots.number(cards.size()) + (cards.size() == 1 ? " image" : " images"));
        if (isCounted()) text.append(", " + Plots.number(total(Row.COUNT, tables.images.stream())) + " counted");
        for (String unit : "Length".equals(tables.size) ? tables.sizes.keySet() : Collections.<String>emptySet()) {
            double length = total(
                    "Total Length",
                    tables.images.stream().filter(row -> row.get(Row.UNIT).equals(unit)));
            text.append(", total length " + Plots.number(length) + " " + sizeUnit(unit));
        }
        for (Card.Concern concern : EnumSet.complementOf(EnumSet.of(Card.Concern.NONE))) {
            long count = cards.stream().filter(card -> card.concern == concern).count();
            if (count > 0) text.append(" · <b class='" + concern + "'>" + count + " " + concern + "</b>");
        }
        if (tables.sizes.size() > 1)
            text.append(" · <b class='doubtful'>Sizes are in different units: see the column Unit.</b>");
        return text.toString();
    }

    private static double total(String heading, Stream<Row> rows) {
        return rows.mapToDouble(row -> row.number(heading))
                .filter(Double::isFinite)
                .sum();
    }

    private boolean isCounted() {
        return cards.stream().anyMatch(card -> card.count >= 0);
    }

    private String plots() {
        if (!isCounted()) return "";
        String counts = Plots.bars(
                cards.stream().mapToDouble(card -> card.count).toArray(),
                i -> cards.get(i).concern.toString(),
                i -> escaped(Card.nameOf(cards.get(i).row)) + ": " + Plots.number(cards.get(i).count),
                tick(cards.get(0)),
                tick(cards.get(cards.size() - 1)));
        StringBuilder plots = new StringBuilder(figure("Count in each image", counts));
        tables.sizes.forEach((unit, sizes) -> plots.append(figure(
                "Objects by " + tables.size.toLowerCase(Locale.ROOT) + " (" + sizeUnit(unit) + ")",
                Plots.histogram(sizes.build().sorted().toArray()))));
        tables.images.stream()
                .filter(row -> !row.get(Findings.DIRECTIONS).isEmpty())
                .collect(Collectors.groupingBy(row -> row.get(Row.UNIT), TreeMap::new, Collectors.toList()))
                .forEach((unit, rows) ->
                        plots.append(figure("Length by direction (" + escaped(unit) + ")", rose(rows))));
        return plots.toString();
    }

    /** Empty if the rows tell no directions. */
    private static String rose(List<Row> rows) {
        double[] lengths = new double[Course.SECTORS];
        rows.forEach(row -> Findings.addDirections(row.get(Findings.DIRECTIONS), lengths));
        return DoubleStream.of(lengths).sum() > 0 ? Plots.rose(lengths) : "";
    }

    private static String tick(Card card) {
        String name = Card.nameOf(card.row);
        int excess = name.codePointCount(0, name.length()) - LONGEST_TICK;
        return escaped(excess > 0 ? "…" + name.substring(name.offsetByCodePoints(0, excess)) : name);
    }

    private String sizeUnit(String unit) {
        return escaped(unit) + (tables.size.equals("Area") ? "²" : tables.size.equals("Volume") ? "³" : "");
    }

    private static String figure(String caption, String svg) {
        return "<figure><figcaption>" + caption + "</figcaption>" + svg + "</figure>\n";
    }

    private void writeCards(BufferedWriter out) throws IOException {
        List<Card> sorted = new ArrayList<>(cards);
        sorted.sort(Comparator.comparing(card -> card.concern));
        out.write("<h2>Images, with those that need a look first</h2>\n<div class='cards'>\n");
        int shown = 0;
        for (Card card : sorted) {
            String picture = shown++ < MOST_PICTURES ? pictures.apply(card.row) : "";
            out.write("<figure>");
            if (!picture.isEmpty())
                out.write("<img tabindex='0' alt='' src='data:image/png;base64," + escaped(picture) + "'>");
            out.write(
                    "<figcaption>" + rose(card.rows) + "<b>" + escaped(Card.nameOf(card.row)) + "</b>" + figures(card));
            for (String reason : card.reasons) out.write("<p class='" + card.concern + "'>" + escaped(reason) + "</p>");
            out.write("</figcaption></figure>\n");
        }
        out.write("</div>\n");
    }

    private String figures(Card card) {
        if (Double.isNaN(card.count)) return "";
        String count = "<br>count " + Plots.number(card.count) + (card.frames > 1 ? " a frame" : "");
        boolean filaments = "Length".equals(tables.size);
        double size = card.row.number((filaments ? "Total " : "Median ") + tables.size);
        if (Double.isNaN(size)) return count;
        return count + (filaments ? " · length " : " · median ") + Plots.number(size) + "&nbsp;"
                + sizeUnit(card.row.get(Row.UNIT));
    }

    /** For the content of an element, or an attribute in single quotes. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;");
    }
}
