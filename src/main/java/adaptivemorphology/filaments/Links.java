package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Pairs the ends of strands across gaps and junctions, the likeliest pair first. */
final class Links {
    /** Each of these alone uses up all that a link may cost. Lengths are in widths. The turn, in degrees. */
    private static final double TURN = 50;
    /** The step to the side, and what each width of the gap adds to that. */
    private static final double ASIDE = 0.8;

    private static final double DRIFT = 0.12;
    /** The length of the gap, and that of its parts with no crest within {@link #SUPPORT}. */
    private static final double FAR = 14;

    private static final double BARE = 4;
    private static final double SUPPORT = 0.6;
    /** The ratio of the two brightnesses. */
    private static final double BRIGHTER = 6;
    /** Ends this near each other may turn this sharply. */
    private static final double BEND = 1.5;

    private static final double SHARPEST = 110;
    private static final double REACH = 10;
    /** The stretch that gives an end its direction and brightness. */
    private static final double TAIL = 4;
    /** The shortest strand that may close on itself. */
    private static final double RING = 6;

    private final double width;
    private final List<Crest> crests;
    private final Nearby support;

    Links(List<Crest> crests, Scale scale) {
        this.crests = crests;
        width = scale.width;
        support = new Nearby(crests, SUPPORT * width);
    }

    List<Strand> join(List<Strand> strands) {
        List<Strand> ends = Strand.ends(strands);
        List<End> tips = ends.stream().map(End::new).collect(Collectors.toList());
        Nearby nearby = new Nearby(tips, REACH * width);
        List<List<Link>> ofEnd = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) ofEnd.add(new ArrayList<>());
        Workers.forRanges(ends.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                int one = i;
                nearby.forEach(tips.get(i), other -> {
                    double cost = other <= one ? 1 : cost(tips.get(one), tips.get(other));
                    if (cost < 1 && (other / 2 != one / 2 || ends.get(one).length() > RING * width))
                        ofEnd.get(one).add(new Link(one, other, cost));
                });
            }
        });
        int[] partners = new int[ends.size()];
        Arrays.fill(partners, -1);
        ofEnd.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(link -> link.cost))
                .forEachOrdered(link -> {
                    if (partners[link.one] >= 0 || partners[link.other] >= 0) return;
                    partners[link.one] = link.other;
                    partners[link.other] = link.one;
                });
        List<Strand> joined = new ArrayList<>();
        for (int[] chain : Chains.of(partners)) {
            List<Crest> row = new ArrayList<>();
            for (int end : chain) row.addAll(ends.get(end ^ 1).crests);
            if (partners[chain[0]] >= 0) row.add(row.get(0));
            joined.add(new Strand(row));
        }
        return joined;
    }

    /** Under 1 if the two may be one filament. */
    private double cost(End a, End b) {
        Point way = b.minus(a);
        Point axis = a.heading.minus(b.heading).unit();
        double ahead = way.dot(axis);
        double gap = way.length();
        if (ahead < -width / 2) return 1;
        double turn = 180 - a.heading.angle(b.heading);
        double cost = square(turn / TURN)
                + square(way.across(axis) / (ASIDE * width + DRIFT * gap))
                + square(gap / FAR / width)
                + square(Math.log(a.brightness / b.brightness) / Math.log(BRIGHTER));
        if (cost < 1) cost += square(bare(a, b) / BARE / width);
        // A sharp bend breaks the crests too. It is mended last.
        return gap < BEND * width && turn < SHARPEST ? Math.min(cost, 0.99 + 0.001 * gap / width) : cost;
    }

    /** How much of the way between two ends has no crest beside it. */
    private double bare(Point a, Point b) {
        int steps = (int) Math.ceil(2 * a.distance(b) / width);
        int bare = 0;
        for (int i = 0; i < steps; i++) {
            if (support.nearest(a.towards(b, (i + 0.5) / steps), crest -> true) < 0) bare++;
        }
        return bare * width / 2;
    }

    private static double square(double value) {
        return value * value;
    }

    /** The tip of a strand, with its direction and brightness there. */
    private final class End extends Point {
        final Point heading;
        final double brightness;

        End(Strand strand) {
            super(strand.tip().x, strand.tip().y, strand.tip().z);
            Strand tail = strand.tail(TAIL * width);
            heading = tail.heading();
            brightness = tail.median(crest -> crest.strength);
        }
    }

    /** Two ends, by their indices. */
    private static final class Link {
        final int one;
        final int other;
        final double cost;

        Link(int one, int other, double cost) {
            this.one = one;
            this.other = other;
            this.cost = cost;
        }
    }
}
