package adaptivemorphology.watershed.internal;

import static adaptivemorphology.watershed.internal.Relay.NEVER;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The watershed from markers, with no rule that depends on the order of work. Each pixel follows the neighbour that the
 * water reached at the lowest level; among those, the one that is nearest to where the water entered their plateau;
 * among those, the one with the lowest label.
 */
public final class Flood {
    /** The level of the markers, below any relief. */
    private static final float SPRING = -NEVER;

    private Flood() {}

    /** Labels above 0 spread over the relief, but not into its holes. What they cannot reach is 0. */
    public static Raster of(Raster relief, Raster markers) {
        return of(relief, markers, Collections.emptyList());
    }

    /** The same where each of some masks is above 0. */
    public static Raster of(Raster relief, Raster markers, List<Raster> masks) {
        Job.Steps steps = Job.steps(2);
        Raster levels = steps.next(() -> levels(relief, markers, masks));
        return steps.next(() -> labels(levels, markers));
    }

    /** The level at which the water gets to each pixel. */
    private static Raster levels(Raster relief, Raster markers, List<Raster> masks) {
        Raster ground = Steps.each(relief, f -> PerPixel.map(f.withHolesAs(NEVER), Flood::aboveSprings));
        for (Raster mask : masks) ground = Steps.each(ground, mask, (height, inside) -> inside > 0 ? height : NEVER);
        Raster terms = Steps.each(ground, markers, (height, label) -> label > 0 && height < NEVER ? SPRING : height);
        return terms.settle(springs(terms), 1, Relay.LEVEL);
    }

    /** Adding 0 makes −0 and +0 one value. */
    private static float aboveSprings(float height) {
        return Math.max(height, Math.nextUp(SPRING)) + 0f;
    }

    private static Raster springs(Raster terms) {
        return Steps.each(terms, f -> PerPixel.map(f, height -> height == SPRING ? SPRING : NEVER));
    }

    private static Raster labels(Raster levels, Raster markers) {
        Raster links = Steps.near(levels, distances(levels), shape -> Reach.steps(1), Flood::upstream);
        Raster start = Steps.each(levels, markers, (level, label) -> level == SPRING ? label : NEVER);
        return Steps.each(
                links.settle(start, 1, Relay.LABEL),
                f -> PerPixel.map(f, label -> label < NEVER ? label : 0).withUnit(() -> 1));
    }

    /** How far each pixel is from where the water entered its plateau. */
    private static Raster distances(Raster levels) {
        Raster links = Steps.near(levels, shape -> Reach.steps(1), Flood::plateauLinks);
        return links.settle(Steps.each(links, f -> PerPixel.map(f, link -> link < 0 ? NEVER : 0)), 1, Relay.DISTANCE);
    }

    /** A flooded pixel with no lower neighbour listens to those at its level. */
    private static Volume plateauLinks(Volume levels) {
        return levels.mapBands(0, () -> {
            Neighbours around = new Neighbours(levels);
            return (r, out) -> {
                float[] own = around.at(r);
                for (int x = 0; x < out.length; x++) {
                    float lowest = NEVER;
                    int same = 0;
                    for (int direction = 0; direction < around.rows.length; direction++) {
                        float level = around.rows[direction][x];
                        lowest = Math.min(lowest, level);
                        same |= (level == own[x] ? 1 : 0) << direction;
                    }
                    if (lowest == own[x] && Math.abs(lowest) < NEVER) out[x] = Relay.links(same);
                }
            };
        });
    }

    /** Each flooded pixel listens to the neighbours from which the water came first. */
    private static Volume upstream(Volume levels, Volume distances) {
        return levels.mapBands(0, () -> {
            Neighbours level = new Neighbours(levels);
            Neighbours distance = new Neighbours(distances);
            float[] lowest = new float[levels.width];
            return (r, out) -> {
                float[] own = level.at(r);
                distance.at(r);
                Arrays.fill(lowest, NEVER);
                for (float[] row : level.rows) {
                    for (int x = 0; x < out.length; x++) lowest[x] = Math.min(lowest[x], row[x]);
                }
                for (int x = 0; x < out.length; x++) {
                    if (Math.abs(own[x]) < NEVER) out[x] = Relay.links(nearest(x, lowest[x], level, distance, levels));
                }
            };
        });
    }

    /** The directions of the neighbours at that level through which the way is shortest. */
    private static int nearest(int x, float lowest, Neighbours level, Neighbours distance, Volume shape) {
        float shortest = NEVER;
        int directions = 0;
        for (int direction = 0; direction < level.rows.length; direction++) {
            if (level.rows[direction][x] != lowest) continue;
            float way = Relay.further(distance.rows[direction][x], Neighbours.length(direction, shape));
            if (way < shortest) directions = 0;
            if (way <= shortest) directions |= 1 << direction;
            shortest = Math.min(shortest, way);
        }
        return directions;
    }
}
