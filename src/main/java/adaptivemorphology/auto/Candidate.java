package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.measure.internal.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A region that may be a nucleus, and the evidence for it. */
final class Candidate {
    final Moments shape = new Moments();
    /** The longest side of its bounding box, in x pixels. */
    final double length;
    /** Whether the border of the image cuts it, within a plane. */
    final boolean cut;
    /** The area of its largest section, in pixels. */
    int area;
    /** The means within it of the height above the ground, and of the σ of the noise. */
    double height;

    double noise;
    /** The mean slope along its outline within the planes, as a share of its height. */
    double sharpness;

    private Candidate(Volume labels, float label, Box box, Volume[] heightNoiseSlope) {
        length = Math.max(Math.max(box.width, box.height), box.depth > 1 ? box.depth * labels.zStep : 0);
        cut = box.x == 0 || box.y == 0 || box.endX() == labels.width || box.endY() == labels.height;
        int onOutline = 0;
        for (int z = 0; z < box.depth; z++) {
            long before = shape.count();
            for (int y = 0; y < box.height; y++) {
                int r = (box.z + z) * labels.height + box.y + y;
                float[] row = labels.row(r);
                for (int x = box.x; x < box.endX(); x++) {
                    if (row[x] != label) continue;
                    shape.add(x - box.x, y, z);
                    height += heightNoiseSlope[0].row(r)[x];
                    noise += heightNoiseSlope[1].row(r)[x];
                    if (!isOnOutline(labels, x, box.y + y, r)) continue;
                    onOutline++;
                    sharpness += heightNoiseSlope[2].row(r)[x];
                }
            }
            area = (int) Math.max(area, shape.count() - before);
        }
        height /= shape.count();
        noise /= shape.count();
        sharpness /= Math.max(1, onOutline) * height;
    }

    /** One for each region, by its number less 1. */
    static List<Candidate> all(Volume labels, Volume heights, Volume noise, Volume slopes) {
        List<int[]> boxes = boxes(labels);
        Candidate[] all = new Candidate[boxes.size()];
        Volume[] maps = {heights, noise, slopes};
        Workers.forRanges(all.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int[] b = boxes.get(i);
                Box box = Box.between(b[0], b[1], b[2], b[3], b[4], b[5]);
                all[i] = new Candidate(labels, Labels.labelOf(i + 1), box, maps);
            }
        });
        return Arrays.asList(all);
    }

    private static boolean isOnOutline(Volume labels, int x, int y, int r) {
        float[] row = labels.row(r);
        return x > 0 && row[x - 1] != row[x]
                || x + 1 < row.length && row[x + 1] != row[x]
                || y > 0 && labels.row(r - 1)[x] != row[x]
                || y + 1 < labels.height && labels.row(r + 1)[x] != row[x];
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
