package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A disk or ball as runs along x. */
public final class Chords {
    /** Absorbs rounding in the z step, so that a voxel on the surface is inside. */
    private static final double SLACK = 1e-9;

    private Chords() {}

    /** The chords of the disk element d² ≤ radius² + 1, which is ImageJ's. */
    public static List<Chord> ofDisk(double radius, Raster shape) {
        return within(radius * radius + 1, shape);
    }

    public static Reach reachOfDisk(double radius, Raster shape) {
        return Reach.distance(Math.sqrt(radius * radius + 1), shape);
    }

    /** The chords of d² ≤ limit that can meet the image, the longest first. */
    public static List<Chord> within(double squaredLimit, Raster shape) {
        double limit = squaredLimit + SLACK;
        int reachY = (int) Math.min(shape.height - 1, Math.sqrt(limit));
        int reachZ = (int) Math.min(shape.depth - 1, Math.sqrt(limit) / shape.zStep);
        List<Chord> chords = new ArrayList<>();
        for (int dz = -reachZ; dz <= reachZ; dz++) {
            for (int dy = -reachY; dy <= reachY; dy++) {
                double left = limit - (double) dy * dy - dz * shape.zStep * dz * shape.zStep;
                if (left >= 0) chords.add(new Chord(dy, dz, (int) Math.min(shape.width - 1, Math.sqrt(left))));
            }
        }
        chords.sort(Comparator.comparingInt(chord -> -chord.reach));
        return chords;
    }

    /** The pixels from −reach to reach in the row at (dy, dz). */
    public static final class Chord {
        public final int dy;
        public final int dz;
        public final int reach;

        Chord(int dy, int dz, int reach) {
            this.dy = dy;
            this.dz = dz;
            this.reach = reach;
        }

        /** The index of the row that this chord lies in when the centre is in that row; −1 outside the image. */
        public int rowFrom(int centreRow, Raster shape) {
            int y = centreRow % shape.height + dy;
            int z = centreRow / shape.height + dz;
            return y < 0 || y >= shape.height || z < 0 || z >= shape.depth ? -1 : z * shape.height + y;
        }
    }
}
