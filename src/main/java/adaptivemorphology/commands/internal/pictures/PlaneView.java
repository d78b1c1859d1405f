package adaptivemorphology.commands.internal.pictures;

import adaptivemorphology.base.internal.ImageCommand;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.ContrastEnhancer;
import ij.process.Blitter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One level of a command's result on the plane on display, in the colours of the screen. */
public final class PlaneView {
    private static final double SATURATED_PERCENT = 0.35;

    private final ImagePlus input;
    private final ImagePlus result;
    private final String part;
    private final int level;

    private PlaneView(ImagePlus input, ImagePlus result, String part, int level) {
        this.input = input;
        this.result = result;
        this.part = part;
        this.level = level;
    }

    /** Runs the command on the plane on display. There are no views if it only measures. */
    public static List<PlaneView> compute(ImageCommand command, ImagePlus input) {
        command.setImage(input);
        command.restrictToCurrentPlane();
        command.run();
        List<PlaneView> views = new ArrayList<>();
        command.results().forEach((part, result) -> {
            // Plots have a size of their own.
            if (result.getWidth() != input.getWidth() || result.getHeight() != input.getHeight()) return;
            // With one plane, the levels lie along z.
            for (int z = 1; z <= result.getNSlices(); z++) views.add(new PlaneView(input, result, part, z));
        });
        return views;
    }

    public String name() {
        String label = result.getStack().getShortSliceLabel(result.getStackIndex(1, level, 1));
        if (result.getNSlices() > 1 && label != null) return label;
        return part.isEmpty() ? "Result" : part;
    }

    /** What the command draws on its result, such as vectors. */
    public List<Roi> drawings() {
        return result.getOverlay() == null
                ? Collections.emptyList()
                : Arrays.asList(result.getOverlay().toArray());
    }

    /** As the result's window would show it, or with the contrast stretched to this level's own values. */
    public ColorProcessor picture(boolean stretch) {
        int channels = result.getNChannels();
        boolean sameChannels = channels == input.getNChannels();
        // Signed levels share one range, in which a texture vanishes beside its cartoon.
        boolean ownRange = stretch || result.getNSlices() > 1 && result.getBitDepth() == 32 && hasNegativeRange();
        if (!result.isComposite()) return colours(1, ownRange);
        boolean merged = result.getCompositeMode() == CompositeImage.COMPOSITE;
        if (!merged) return colours(sameChannels ? input.getC() : 1, ownRange);
        ColorProcessor sum = new ColorProcessor(result.getWidth(), result.getHeight());
        for (int c = 1; c <= channels; c++) {
            if (sameChannels && input.isComposite() && !((CompositeImage) input).getActiveChannels()[c - 1]) continue;
            sum.copyBits(colours(c, ownRange), 0, 0, Blitter.ADD);
        }
        return sum;
    }

    private boolean hasNegativeRange() {
        return result.getDisplayRangeMin() < 0;
    }

    private ColorProcessor colours(int channel, boolean stretch) {
        ImageProcessor plane = result.getStack()
                .getProcessor(result.getStackIndex(channel, level, 1))
                .duplicate();
        if (result.getBitDepth() != 24) plane.setLut(lut(channel));
        if (stretch) new ContrastEnhancer().stretchHistogram(plane, SATURATED_PERCENT);
        return new ColorProcessor(plane.createImage());
    }

    private LUT lut(int channel) {
        if (!result.isComposite()) return result.getProcessor().getLut();
        LUT lut = ((CompositeImage) result).getChannelLut(channel);
        if (result.getCompositeMode() != CompositeImage.GRAYSCALE) return lut;
        LUT grey = LUT.createLutFromColor(Color.WHITE);
        grey.min = lut.min;
        grey.max = lut.max;
        return grey;
    }
}
