package adaptivemorphology.oriented.internal;

import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Curvature;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;

/**
 * Bright walls: lines in a plane, and sheets in a volume. For each direction, the curvature across it is averaged along
 * it, which bridges the gaps in a dotted wall. The best direction wins.
 */
public final class Crests {
    /** The tilts of the walls' normals out of the plane, in degrees, each with its number of directions. */
    private static final int[][] NORMALS = {{0, 6}, {45, 2}, {-45, 2}, {90, 1}};

    private Crests() {}

    public static Reach reach(double halfLength) {
        return Curvature.REACH.plus(Reach.of((int) halfLength + 1, 0));
    }

    /** The curvature per square pixel, and 0 where there is no crest. The image is smooth, and has no holes. */
    public static Volume of(Volume f, double halfLength) {
        Volume best = f.mapRows((r, zeros) -> {});
        for (int[] ring : NORMALS) {
            for (int i = 0; i < ring[1] && (ring[0] == 0 || f.is3D()); i++) {
                double azimuth = Math.PI * i / ring[1];
                Volume across = curvature(f, azimuth, Math.toRadians(ring[0]));
                Volume along = new Segment(azimuth + Math.PI / 2, 0, halfLength, f).mean(across);
                best = Pointwise.extremum(Extremum.MAX, best, along);
            }
        }
        return best;
    }

    private static Volume curvature(Volume f, double azimuth, double tilt) {
        double flat = Math.cos(tilt);
        double[] normal = {flat * Math.cos(azimuth), flat * Math.sin(azimuth), Math.sin(tilt) / f.zStep};
        return f.mapBands(0, () -> {
            Curvature curvature = new Curvature(f);
            return (r, out) -> curvature.add(r, normal, out);
        });
    }
}
