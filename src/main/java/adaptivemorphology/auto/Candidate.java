package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.measure.internal.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** A region that may be a nucleus, and the evidence for it. */
final class Candidate {
    /** Two regions that together are this oval are one nucleus with a dark cleft. Two nuclei always leave a notch. */
    private static final double ONE_OVAL = 0.98;

    final Moments shape = new Moments();
    /** The label of its region; of the first, if it was joined from two. */
    final float label;
    /** The longest side of its bounding box, in x pixels. */
    final double length;
    /** Whether the border of the image cuts it, within a plane. */
    final boolean cut;
    /** The area of its largest section, in pixels. */
    int area;
    /** The means within it of the height above the ground, and of the σ of the noise. */
    double height;

    double noise;
    /** The greatest height on its outline. */
    double rim;
    /** The mean slope along its outline within the planes, as a share of its height. */
    double sharpness;

    private final Box box;
    private final Set<Float> neighbours = new HashSet<>();

    /** Of the pixels that have either label. The maps hold the labels, the heights, the noise and the slopes. */
    private Candidate(float label, float second, Box box, Volume[] maps) {
        this.label = label;
        this.box = box;
        Volume labels = maps[0];
        length = Math.max(Math.max(box.width, box.height), box.depth > 1 ? box.depth * labels.zStep : 0);
        cut = box.x == 0 || box.y == 0 || box.endX() == labels.width || box.endY() == labels.height;
        int onOutline = 0;
        for (int z = 0; z < box.depth; z++) {
            long before = shape.count();
            for (int y = 0; y < box.height; y++) {
                int r = (box.z + z) * labels.height + box.y + y;
                float[] row = labels.row(r);
                float[] above = box.y + y > 0 ? labels.row(r - 1) : row;
                float[] below = box.y + y + 1 < labels.height ? labels.row(r + 1) : row;
                for (int x = box.x; x < box.endX(); x++) {
                    if (row[x] != label && row[x] != second) continue;
                    shape.add(x - box.x, y, z);
                    height += maps[1].row(r)[x];
                    noise += maps[2].row(r)[x];
                    boolean outer = meets(row[Math.max(0, x - 1)], second) | meets(above[x], second);
                    if (!(outer | meets(row[Math.min(row.length - 1, x + 1)], second) | meets(below[x], second)))
                        continue;
                    onOutline++;
                    rim = Math.max(rim, maps[1].row(r)[x]);
                    sharpness += maps[3].row(r)[x];
                }
            }
            area = (int) Math.max(area, shape.count() - before);
        }
        height /= shape.count();
        noise /= shape.count();
        sharpness /= Math.max(1, onOutline) * height;
    }

    /** Whether a pixel next to it lies outside. Notes the region that is there. */
    private boolean meets(float other, float second) {
        if (other == label || other == second) return false;
        if (other != 0) neighbours.add(other);
        return true;
    }

    /**
     * One for each region, by its number less 1. The two halves of an oval share one, if it is no longer than that.
     */
    static List<Candidate> all(Volume labels, Volume heights, Volume noise, Volume slopes, double longestOval) {
        List<int[]> boxes = boxes(labels);
        Volume[] maps = {labels, heights, noise, slopes};
        Candidate[] parts = each(boxes.size(), i -> {
            int[] b = boxes.get(i);
            float label = Labels.labelOf(i + 1);
            return new Candidate(label, label, Box.between(b[0], b[1], b[2], b[3], b[4], b[5]), maps);
        });
        int[] halves = new int[parts.length];
        Workers.forRanges(parts.length, (from, to) -> {
            for (int i = from; i < to; i++) halves[i] = parts[i].otherHalf(parts, maps, longestOval);
        });
        return Arrays.asList(each(
                parts.length,
                i -> halves[i] >= 0 && halves[halves[i]] == i ? parts[i].with(parts[halves[i]], maps) : parts[i]));
    }

    private static Candidate[] each(int count, IntFunction<Candidate> maker) {
        Candidate[] all = new Candidate[count];
        Workers.forRanges(count, (from, to) -> {
            for (int i = from; i < to; i++) all[i] = maker.apply(i);
        });
        return all;
    }

    /** The index of the one neighbour that completes it to an oval; −1 if there is none, or several. */
    private int otherHalf(Candidate[] parts, Volume[] maps, double longest) {
        int[] fitting = neighbours.stream()
                .mapToInt(other -> Labels.numberOf(other) - 1)
                .filter(i -> Math.max(length, parts[i].length) <= longest)
                .filter(i -> {
                    Candidate both = with(parts[i], maps);
                    double least = Math.max(ONE_OVAL, Math.max(shape.ovalness(), parts[i].shape.ovalness()));
                    return both.length <= longest && both.shape.ovalness() > least;
                })
                .toArray();
        return fitting.length == 1 ? fitting[0] : -1;
    }

    private Candidate with(Candidate other, Volume[] maps) {
        return new Candidate(Math.min(label, other.label), Math.max(label, other.label), box.joined(other.box), maps);
    }

    /** The first and the last corner of each region. */
    private static List<int[]> boxes(Volume labels) {
        List<int[]> boxes = new ArrayList<>();
        for (int r = 0; r < labels.rowCount(); r++) {
            float[] row = labels.row(r);
            int y = r % labels.height;
            int z = r / labels.height;
            for (int x = 0, end; x < row.length; x = end) {
                for (end = x + 1; end < row.length && row[end] == row[x]; ) end++;
                int index = Labels.numberOf(row[x]) - 1;
                while (boxes.size() <= index) boxes.add(null);
                if (index < 0) continue;
                if (boxes.get(index) == null) boxes.set(index, new int[] {x, y, z, end, y, z});
                int[] box = boxes.get(index);
                box[0] = Math.min(box[0], x);
                box[1] = Math.min(box[1], y);
                box[3] = Math.max(box[3], end);
                box[4] = Math.max(box[4], y + 1);
                box[5] = z + 1;
            }
        }
        return boxes;
    }
}
