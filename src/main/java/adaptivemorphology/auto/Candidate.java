package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.measure.internal.Moments;
import java.util.HashSet;
import java.util.Set;

/** A region that may be a nucleus, and the evidence for it. */
final class Candidate {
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

    final Box box;
    /** The labels of the regions that it touches within the planes. */
    final Set<Float> neighbours = new HashSet<>();

    /** Of the pixels that have either label. */
    Candidate(float label, float second, Box box, Candidates maps) {
        this.label = label;
        this.box = box;
        Volume labels = maps.labels;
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
                    height += maps.heights.row(r)[x];
                    noise += maps.noise.row(r)[x];
                    boolean outer = meets(row[Math.max(0, x - 1)], second) | meets(above[x], second);
                    if (!(outer | meets(row[Math.min(row.length - 1, x + 1)], second) | meets(below[x], second)))
                        continue;
                    onOutline++;
                    rim = Math.max(rim, maps.heights.row(r)[x]);
                    sharpness += maps.slopes.row(r)[x];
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
}
