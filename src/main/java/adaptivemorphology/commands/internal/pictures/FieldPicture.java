package adaptivemorphology.commands.internal.pictures;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import ij.gui.Line;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** An orientation field for the eye: as colours, and as strokes. Both scale with the strongest pixel. */
public final class FieldPicture {
    private static final Color[] RANK_COLOURS = {Color.YELLOW, Color.CYAN, Color.MAGENTA, Color.GREEN};
    /** Weaker pixels get no stroke, or noise would hide the structure. */
    private static final double FAINTEST = 0.05;

    private static final int MOST_STROKES = 1 << 25;

    private final Raster strength;
    private final List<Raster> angles = new ArrayList<>();
    private final float strongest;

    /** Pixels whose strength is NaN are left out. */
    public FieldPicture(GreyImage strength, List<GreyImage> anglesByRank) {
        this.strength = VolumeImg.raster(strength);
        for (GreyImage rank : anglesByRank) angles.add(VolumeImg.raster(rank));
        strongest = Math.max(0, Survey.range(this.strength)[1]);
    }

    /** Hands over each stroke with its slice. In a volume, a stroke has the angle that its axis has on screen. */
    public void strokes(int spacing, ObjIntConsumer<Roi> canvas) {
        if ((double) strength.width * strength.height * strength.depth / spacing / spacing > MOST_STROKES) {
            throw new IllegalArgumentException("spacing=" + spacing + " gives more strokes than an overlay can hold."
                    + " Take a larger spacing, or 0 for none.");
        }
        for (int z = 0; z < strength.depth; z++) {
            for (int y = Math.min(spacing, strength.height) / 2; y < strength.height; y += spacing) {
                strokesOfRow(y, z, spacing, canvas);
            }
        }
    }

    private void strokesOfRow(int y, int z, int spacing, ObjIntConsumer<Roi> canvas) {
        Box row = new Box(0, y, z, strength.width, 1, 1);
        float[] strengths = strength.read(row).row(0);
        float[][] degrees = angles.stream().map(rank -> rank.read(row).row(0)).toArray(float[][]::new);
        for (int x = Math.min(spacing, strength.width) / 2; x < strength.width; x += spacing) {
            double share = strengths[x] / strongest;
            for (int rank = 0; share >= FAINTEST && rank < angles.size(); rank++) {
                double angle = Math.toRadians(degrees[rank][x]);
                if (Double.isNaN(angle)) break;
                double dx = 0.45 * spacing * Math.sqrt(share) * Math.cos(angle);
                double dy = -0.45 * spacing * Math.sqrt(share) * Math.sin(angle);
                Roi stroke = new Line(x - dx, y - dy, x + dx, y + dy);
                stroke.setStrokeColor(RANK_COLOURS[rank]);
                canvas.accept(stroke, z);
            }
        }
    }

    /** The 24 bits of each colour as a whole number. */
    public GreyImage packedColours() {
        return VolumeImg.wrap(Pointwise.map(strength, angles.subList(0, 1), (rows, out) -> {
            for (int x = 0; x < out.length; x++) {
                if (Float.isNaN(rows[1][x])) continue;
                out[x] = Color.HSBtoRGB(rows[1][x] / 180, 1, (float) Math.sqrt(rows[0][x] / strongest)) & 0xffffff;
            }
        }));
    }
}
