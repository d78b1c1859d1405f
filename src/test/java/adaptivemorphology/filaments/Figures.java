package adaptivemorphology.filaments;

import adaptivemorphology.commands.internal.samples.Fibres;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fibres in known places, and how well they were traced. */
final class Figures {
    static final int SIDE = 128;
    private static final double MIDDLE = 63.7;

    private Figures() {}

    /** Along the line through the middle at that angle on screen, between two distances from the middle. */
    static double[][] line(double degrees, int from, int to) {
        return line(degrees, from, to, 0);
    }

    static double[][] line(double degrees, int from, int to, double aside) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return IntStream.rangeClosed(from, to)
                .mapToObj(t -> new double[] {MIDDLE + t * cos + aside * sin, MIDDLE - t * sin + aside * cos, 0})
                .toArray(double[][]::new);
    }

    /** That many steps along a circle about the middle. */
    static double[][] arc(double radius, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(t ->
                        new double[] {MIDDLE + radius * Math.cos(t / radius), MIDDLE + radius * Math.sin(t / radius), 0
                        })
                .toArray(double[][]::new);
    }

    static GreyImage image(double[][]... curves) {
        Fibres fibres = new Fibres(SIDE, 1);
        for (double[][] curve : curves) fibres.add(curve, 60);
        return image(fibres);
    }

    static GreyImage image(Fibres fibres) {
        return VolumeImg.wrap(fibres.noisy());
    }

    static Network trace(double[][]... curves) {
        return new AutoTraceFilaments().width(3.5).apply(image(curves));
    }

    /** The filaments, branch points, crossings and ends. */
    static List<Integer> counts(Network network) {
        Measurements numbers = network.measure();
        return List.of(network.count(), numbers.branchPoints(), numbers.crossings(), numbers.ends());
    }

    /** The share of the fibres that one filament covers to four fifths, with four fifths of itself. */
    static double whole(Network network, Fibres truth, double zStep) {
        List<double[][]> traced = IntStream.rangeClosed(1, network.count())
                .mapToObj(network::points)
                .toList();
        traced.forEach(line -> Arrays.stream(line).forEach(point -> point[2] *= zStep));
        return truth.curves.stream()
                        .filter(curve -> traced.stream().anyMatch(line -> covers(line, curve) && covers(curve, line)))
                        .count()
                / (double) truth.curves.size();
    }

    private static boolean covers(double[][] one, double[][] other) {
        return Arrays.stream(other)
                        .filter(p -> Arrays.stream(one)
                                .anyMatch(q -> new Point(p[0] - q[0], p[1] - q[1], p[2] - q[2]).length() <= 2))
                        .count()
                >= 0.8 * other.length;
    }
}
