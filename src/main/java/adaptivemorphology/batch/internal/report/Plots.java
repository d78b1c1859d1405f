package adaptivemorphology.batch.internal.report;

import adaptivemorphology.core.internal.settings.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** Plots as SVG, for a page that styles them. */
final class Plots {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 150;
    private static final int LEFT = 46;
    private static final int TOP = 8;
    private static final int MOST_BINS = 40;
    /** The largest values would squeeze all the others into a few bins. */
    private static final double IN_VIEW = 0.995;

    private Plots() {}

    /** Each bar has a class and a tip; both are markup. NaN draws no bar. */
    static String bars(
            double[] heights, IntFunction<String> classes, IntFunction<String> tips, String from, String to) {
        double top = Math.max(
                1, DoubleStream.of(heights).filter(Double::isFinite).max().orElse(0));
        double pitch = (double) (WIDTH - LEFT) / Math.max(1, heights.length);
        StringBuilder svg = new StringBuilder();
        for (int i = 0; i < heights.length; i++) {
            if (!Double.isFinite(heights[i])) continue;
            double height = heights[i] == 0 && classes.apply(i).isEmpty() ? 0 : Math.max(1, HEIGHT * heights[i] / top);
            svg.append(format(
                    "<rect class='%s' x='%.2f' y='%.1f' width='%.2f' height='%.1f'><title>%s</title></rect>",
                    classes.apply(i),
                    LEFT + i * pitch,
                    TOP + HEIGHT - height,
                    pitch > 4 ? pitch - 1 : pitch,
                    height,
                    tips.apply(i)));
        }
        svg.append(format("<path d='M%d %dv%dH%d'/>", LEFT, TOP, HEIGHT, WIDTH));
        svg.append(text(LEFT - 4, TOP + 8, "end", number(top)) + text(LEFT - 4, TOP + HEIGHT, "end", "0"));
        return frame(svg + text(LEFT, TOP + HEIGHT + 14, "start", from) + text(WIDTH, TOP + HEIGHT + 14, "end", to));
    }

    /** From 0 on. The last bin also takes what lies beyond it. */
    static String histogram(double[] sorted) {
        double end = Math.max(Double.MIN_NORMAL, sorted[(int) (IN_VIEW * sorted.length)]);
        int bins = (int) Math.min(MOST_BINS, 4 + Math.sqrt(sorted.length));
        double[] counts = new double[bins];
        for (double value : sorted) counts[(int) Math.max(0, Math.min(bins - 1, bins * value / end))]++;
        IntFunction<String> tips = bin -> number(counts[bin]) + " from " + number(end * bin / bins) + " on";
        return bars(counts, bin -> "", tips, "0", number(end) + (end < sorted[sorted.length - 1] ? " and more" : ""));
    }

    /** Half a rose from 0 to 180 degrees. The area of a sector is in proportion to its weight. */
    static String rose(double[] weights) {
        double top = DoubleStream.of(weights).max().orElse(0);
        int x = WIDTH / 2;
        int y = TOP + HEIGHT;
        int longest = HEIGHT - 12;
        StringBuilder svg = new StringBuilder();
        for (int i = 0; i < weights.length && top > 0; i++) {
            double radius = longest * Math.sqrt(Math.max(0, weights[i]) / top);
            double from = Math.PI * i / weights.length;
            double to = Math.PI * (i + 1) / weights.length;
            svg.append(format(
                    "<polygon points='%d,%d %.1f,%.1f %.1f,%.1f'><title>%s from %d° on</title></polygon>",
                    x,
                    y,
                    x + radius * Math.cos(from),
                    y - radius * Math.sin(from),
                    x + radius * Math.cos(to),
                    y - radius * Math.sin(to),
                    number(weights[i]),
                    180 * i / weights.length));
        }
        svg.append(format("<path d='M%d %da%d %3$d 0 0 1 %d 0z'/>", x - longest, y, longest, 2 * longest));
        return frame(svg
                + text(x + longest + 4, y, "start", "0°")
                + text(x, TOP + 8, "middle", "90°")
                + text(x - longest - 4, y, "end", "180°"));
    }

    /** Whole numbers in full, and others to three digits. */
    static String number(double value) {
        if (Math.abs(value) >= 100 || !Double.isFinite(value)) return format("%,.0f", value);
        return Names.of(new BigDecimal(value, new MathContext(3)).doubleValue());
    }

    private static String frame(String content) {
        return format("<svg viewBox='0 0 %d %d'>%s</svg>", WIDTH, TOP + HEIGHT + 18, content);
    }

    private static String text(int x, int y, String anchor, String markup) {
        return format("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, markup);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
