package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.rows.Gaussian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines through points. */
final class Curve {
    private Curve() {}

    static double length(List<? extends Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) length += line.get(i).distance(line.get(i - 1));
        return length;
    }

    /** The same line from end to end, in equal steps that are no longer than the one given. */
    static List<Point> even(List<? extends Point> line, double longest) {
        double length = length(line);
        int steps = (int) Math.ceil(length / longest);
        List<Point> even = new ArrayList<>();
        double passed = 0;
        for (int i = 1; i < line.size(); i++) {
            double span = line.get(i).distance(line.get(i - 1));
            for (double at; even.size() < steps && (at = length * even.size() / steps - passed) < span; ) {
                even.add(line.get(i - 1).towards(line.get(i), at / span));
            }
            passed += span;
        }
        even.add(line.get(line.size() - 1));
        return even;
    }

    /**
     * Without the jitter that would add to its length; σ is in steps. A blur alone would also cut the bends, so what it
     * took is blurred and given back (Tukey's twicing). The ends stay where they are.
     */
    static List<Point> smooth(List<Point> line, double sigma) {
        List<Point> once = blurred(line, sigma);
        List<Point> twice = blurred(once, sigma);
        for (int i = 0; i < once.size(); i++) once.set(i, twice.get(i).towards(once.get(i), 2));
        return once;
    }

    private static List<Point> blurred(List<Point> line, double sigma) {
        float[] weights = Gaussian.weights(sigma);
        int reach = Math.min(weights.length, line.size()) - 1;
        Point[] longer = new Point[line.size() + 2 * reach];
        Arrays.setAll(longer, i -> continued(line, i - reach));
        List<Point> blurred = new ArrayList<>(line.size());
        for (int i = reach; i < reach + line.size(); i++) {
            Point own = longer[i];
            double x = 0;
            double y = 0;
            double z = 0;
            for (int d = reach; d > 0; d--) {
                Point a = longer[i - d];
                Point b = longer[i + d];
                x += weights[d] * (a.x + b.x - 2 * own.x);
                y += weights[d] * (a.y + b.y - 2 * own.y);
                z += weights[d] * (a.z + b.z - 2 * own.z);
            }
            blurred.add(new Point(own.x + x, own.y + y, own.z + z));
        }
        return blurred;
    }

    /** Beyond an end, the line goes on as its image through that end. */
    private static Point continued(List<Point> line, int index) {
        int end = Math.max(0, Math.min(line.size() - 1, index));
        return index == end ? line.get(end) : line.get(2 * end - index).towards(line.get(end), 2);
    }

    /** The unit vector along the line at a point. */
    static Point tangent(List<Point> line, int index) {
        return line.get(Math.min(line.size() - 1, index + 1))
                .minus(line.get(Math.max(0, index - 1)))
                .unit();
    }
}
