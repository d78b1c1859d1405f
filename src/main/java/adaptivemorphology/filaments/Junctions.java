package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Makes smooth lines of strands, and finds where they meet. A line that ends on another is a branch, and is drawn on to
 * it. Lines that touch and both go on are a crossing.
 */
final class Junctions {
    /** All in widths. Lines that come this near each other touch. */
    private static final double TOUCH = 0.75;
    /** A branch's crests stop up to this far beside its trunk, and up to this far before the branch point. */
    private static final double BESIDE = 2;

    private static final double BEFORE = 4;
    /** A branch point is sought straight ahead: a step ahead counts for this much of a step aside. */
    private static final double AHEAD = 0.25;

    /** The way there may lead this much aside for each step ahead. */
    private static final double SWERVE = 0.5;

    /** The share of a line that must touch no longer one. */
    private static final double OWN_SHARE = 0.3;

    final List<List<Point>> lines = new ArrayList<>();
    final List<Point> branchPoints = new ArrayList<>();
    final List<Point> crossings = new ArrayList<>();
    /** Those that are neither on another line nor at the side of the image. */
    final List<Point> ends = new ArrayList<>();

    private final Scale scale;
    private final double width;
    /** To tell whether lines touch, every so many points are enough. */
    private final int sparse;

    Junctions(List<Strand> strands, Scale scale) {
        this.scale = scale;
        width = scale.width;
        sparse = (int) Math.ceil(width / 2 / scale.cell);
        for (Strand strand : strands) lines.add(new ArrayList<>(strand.crests));
        redraw(line -> Curve.smooth(Curve.even(line, scale.cell), width / scale.cell));
        dropDoubles();
        List<Station> stations = stations(1);
        Nearby nearby = new Nearby(stations, BESIDE * width);
        for (int line = 0; line < lines.size(); line++) {
            List<Point> points = lines.get(line);
            for (int side = 0; side < 2 && points.get(0).distance(points.get(points.size() - 1)) > 0; side++) {
                Collections.reverse(points);
                finish(line, stations, nearby);
            }
        }
        redraw(line -> Curve.even(line, scale.cell));
        findCrossings();
    }

    private void redraw(UnaryOperator<List<Point>> change) {
        Workers.forRanges(lines.size(), (from, to) -> {
            for (int i = from; i < to; i++) lines.set(i, change.apply(lines.get(i)));
        });
    }

    /** Two links may pass through a shallow crossing, and leave its shared middle as a third line. */
    private void dropDoubles() {
        List<Station> stations = stations(sparse);
        Nearby nearby = new Nearby(stations, TOUCH * width);
        lines.removeIf(line -> {
            int free = 0;
            for (int i = 0; i < line.size() && free < OWN_SHARE * line.size(); i += sparse) {
                if (!nearby.any(line.get(i), other -> stations.get(other).count > line.size())) free += sparse;
            }
            return free < OWN_SHARE * line.size();
        });
    }

    /** Every so many points of each line, and its last. */
    private List<Station> stations(int stride) {
        List<Station> stations = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Point> points = lines.get(line);
            double step = Curve.length(points) / (points.size() - 1);
            for (int i = 0; i < points.size(); i++) {
                if (i % stride == 0 || i == points.size() - 1)
                    stations.add(new Station(points.get(i), line, i, points.size(), step));
            }
        }
        return stations;
    }

    /** Draws the last end of a line on to the side of the image or to its trunk, if it is near either. */
    private void finish(int index, List<Station> stations, Nearby nearby) {
        List<Point> line = lines.get(index);
        Point tip = line.get(line.size() - 1);
        Point heading = tip.minus(line.get(Math.max(0, line.size() - 1 - (int) (2 * width / scale.cell))))
                .unit();
        double toSide = scale.toSide(tip, heading);
        if (toSide < width) {
            line.add(tip.plus(Math.max(0, toSide), heading));
            return;
        }
        int beside = nearby.nearest(tip, i -> stations.get(i).line != index);
        Station trunk = null;
        double least = BESIDE * width;
        int span = (int) (BEFORE * width / scale.cell);
        for (int i = Math.max(0, beside - span); beside >= 0 && i < Math.min(stations.size(), beside + span); i++) {
            Point way = stations.get(i).minus(tip);
            double cost = way.across(heading) + AHEAD * Math.abs(way.dot(heading));
            if (stations.get(i).line != stations.get(beside).line
                    || way.across(heading) > TOUCH * width + SWERVE * way.dot(heading)
                    || cost >= least) continue;
            least = cost;
            trunk = stations.get(i);
        }
        if (trunk == null || trunk.toEnd() < width) {
            ends.add(tip);
            return;
        }
        if (trunk.minus(tip).dot(heading) > 0) line.add(trunk);
        branchPoints.add(trunk);
    }

    /** Each stretch along which two lines touch is one crossing, unless either ends there. */
    private void findCrossings() {
        List<Station> stations = stations(sparse);
        Nearby nearby = new Nearby(stations, TOUCH * width);
        Map<Integer, Contact> latest = new HashMap<>();
        List<Contact> contacts = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            Station own = stations.get(i);
            int index = i;
            nearby.forEach(own, j -> {
                Station other = stations.get(j);
                if (j < index || other.line == own.line && other.passed - own.passed < BEFORE * width) return;
                Contact contact = latest.get(other.line);
                if (contact == null || contact.last.line != own.line || own.passed - contact.last.passed > width) {
                    contact = new Contact();
                    latest.put(other.line, contact);
                    contacts.add(contact);
                }
                contact.add(own, other);
            });
        }
        for (Contact contact : contacts) {
            if (!contact.hasEnd) crossings.add(contact.nearest);
        }
    }

    /** A point of a line, with the lengths before and after it. */
    private static final class Station extends Point {
        final int line;
        final double passed;
        final double left;
        /** The points of its line. */
        final int count;

        Station(Point at, int line, int index, int count, double step) {
            super(at.x, at.y, at.z);
            this.line = line;
            this.count = count;
            passed = index * step;
            left = (count - 1 - index) * step;
        }

        double toEnd() {
            return Math.min(passed, left);
        }
    }

    /** A stretch along which one line touches another. */
    private static final class Contact {
        Station last;
        Station nearest;
        double distance = Double.POSITIVE_INFINITY;
        boolean hasEnd;

        void add(Station own, Station other) {
            last = own;
            hasEnd |= own.toEnd() == 0 || other.toEnd() == 0;
            if (own.distance(other) < distance) nearest = own;
            distance = Math.min(distance, own.distance(other));
        }
    }
}
