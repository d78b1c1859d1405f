package adaptivemorphology.commands.internal.pictures;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** An orientation field for the eye: as colours, and as strokes. Both scale with the strongest pixel of the plane. */
public final class FieldPicture {
    private static final Color[] RANK_COLOURS = {Color.YELLOW, Color.CYAN, Color.MAGENTA, Color.GREEN};
    /** Weaker pixels get no stroke, or noise would hide the structure. */
    private static final double FAINTEST = 0.05;

    private final Volume strength;
    private final List<Volume> angles = new ArrayList<>();
    private final float strongest;

    /** Pixels whose strength is NaN are left out. */
    public FieldPicture(GreyImage strength, List<GreyImage> anglesByRank) {
        this.strength = VolumeImg.read(strength);
        for (GreyImage rank : anglesByRank) angles.add(VolumeImg.read(rank));
        float most = 0;
        for (int y = 0; y < this.strength.height; y++) {
            for (float value : this.strength.row(y)) {
                if (value > most) most = value;
            }
        }
        strongest = most;
    }

    public List<Roi> strokes(int spacing) {
        List<Roi> strokes = new ArrayList<>();
        for (int y = Math.min(spacing, strength.height) / 2; y < strength.height; y += spacing) {
            for (int x = Math.min(spacing, strength.width) / 2; x < strength.width; x += spacing) {
                double share = strength.row(y)[x] / strongest;
                for (int rank = 0; share >= FAINTEST && rank < angles.size(); rank++) {
                    double angle = Math.toRadians(angles.get(rank).row(y)[x]);
                    if (Double.isNaN(angle)) break;
                    double dx = 0.45 * spacing * Math.sqrt(share) * Math.cos(angle);
                    double dy = -0.45 * spacing * Math.sqrt(share) * Math.sin(angle);
                    Roi stroke = new Line(x - dx, y - dy, x + dx, y + dy);
                    stroke.setStrokeColor(RANK_COLOURS[rank]);
                    strokes.add(stroke);
                }
            }
        }
        return strokes;
    }

    /** The 24 bits of each colour as a whole number, which a float holds exactly, for the way through the adapter. */
    public GreyImage packedColours() {
        return VolumeImg.wrap(strength.mapRows((y, out) -> {
            for (int x = 0; x < out.length; x++) {
                float angle = angles.get(0).row(y)[x];
                if (Float.isNaN(angle)) continue;
                out[x] = Color.HSBtoRGB(angle / 180, 1, (float) Math.sqrt(strength.row(y)[x] / strongest)) & 0xffffff;
            }
        }));
    }

    /** The RGB image of a result of {@link #packedColours}. */
    public static ImagePlus unpack(ImagePlus packed) {
        ImageStack stack = new ImageStack(packed.getWidth(), packed.getHeight());
        for (int n = 1; n <= packed.getStackSize(); n++) {
            float[] values = (float[]) packed.getStack().getPixels(n);
            ColorProcessor plane = new ColorProcessor(packed.getWidth(), packed.getHeight());
            for (int p = 0; p < values.length; p++) plane.set(p, Float.isFinite(values[p]) ? (int) values[p] : 0);
            stack.addSlice(packed.getStack().getSliceLabel(n), plane);
        }
        ImagePlus colours = new ImagePlus("", stack);
        colours.setDimensions(packed.getNChannels(), packed.getNSlices(), packed.getNFrames());
        colours.setOpenAsHyperStack(packed.getOpenAsHyperStack());
        colours.setCalibration(packed.getCalibration());
        colours.setOverlay(packed.getOverlay());
        return colours;
    }
}
