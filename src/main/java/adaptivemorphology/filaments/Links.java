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
    private static final double TURN = 70;
    /** The step to the side, and what each width of the gap adds to that. */
    private static final double ASIDE = 0.8;

    private static final double DRIFT = 0.12;
    /** The length of the gap, and that of its parts with no crest within {@link #SUPPORT}. */
    private static final double FAR = 25;

    private static final double BARE = 5.5;
    private static final double SUPPORT = 0.6;
    /** The ratio of the two brightnesses. */
    private static final double BRIGHTER = 6;
    /** Short strands point less surely. One that is a width long waits as if its links cost this much more. */
    private static final double WAIT = 0.3;

    private static final double REACH = 14;
    /** The stretch that gives an end its direction and brightness. */
    private static final double TAIL = 4;
    /** The shortest strand that may close on itself. */
    private static final double RING = 6;

    /** A crest supports a link if one of its directions is within 25° of it. */
    private static final double ALONG = 0.9;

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
                    if (other <= one) return;
                    boolean ring = other / 2 == one / 2;
                    if (ring && tips.get(one).length < RING * width) return;
                    double cost = cost(tips.get(one), tips.get(other));
                    double wait = ring ? 1 : WAIT * (width / tips.get(one).length + width / tips.get(other).length);
                    if (cost < 1) ofEnd.get(one).add(new Link(one, other, cost + wait));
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
        return cost < 1 ? cost + square(bare(a, b) / BARE / width) : cost;
    }

    /** How much of the way between two ends has no crest beside it. */
    private double bare(Point a, Point b) {
        int steps = (int) Math.ceil(2 * a.distance(b) / width);
        Point way = b.minus(a).unit();
        int bare = 0;
        for (int i = 0; i < steps; i++) {
            if (!support.any(a.towards(b, (i + 0.5) / steps), j -> crests.get(j).agreement(way) >= ALONG)) bare++;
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
        final double length;

        End(Strand strand) {
            super(strand.tip().x, strand.tip().y, strand.tip().z);
            Strand tail = strand.tail(TAIL * width);
            heading = tail.heading();
            length = strand.length();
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
