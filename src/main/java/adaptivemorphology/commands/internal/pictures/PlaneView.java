package adaptivemorphology.commands.internal.pictures;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.ImageCommand;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.plugin.ContrastEnhancer;
import ij.process.Blitter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One level of a command's result on a region of the plane on display, in the colours of the screen. */
public final class PlaneView {
    private static final double SATURATED_PERCENT = 0.35;
    private static final double ROUNDING = 1e-6;

    private final ImagePlus input;
    private final ImagePlus result;
    private final boolean labels;
    private final Rectangle region;
    private final String part;
    private final int level;

    private PlaneView(ImagePlus input, RegionImage result, Rectangle region, String part, int level) {
        this.region = region;
        this.input = input;
        this.result = result.header();
        labels = result.holdsLabels();
        this.part = part;
        this.level = level;
    }

    /** Runs the command as in {@link ImageCommand#restrictTo}. There are no views if it only measures. */
    public static List<PlaneView> compute(ImageCommand command, ImagePlus input, Rectangle region, boolean roughly) {
        command.setImage(input);
        command.restrictTo(region, roughly);
        command.run();
        List<PlaneView> views = new ArrayList<>();
        command.regions().forEach((part, result) -> {
            if (result.header().getProperty(Plot.PROPERTY_KEY) != null) return;
            // With one plane, the levels lie along z.
            for (int z = 1; z <= result.header().getNSlices(); z++)
                views.add(new PlaneView(input, result, region, part, z));
        });
        return views;
    }

    /** The part of a region that the image's selection spans; all of it if they do not meet. */
    public static Rectangle selected(ImagePlus image, Rectangle region) {
        Roi roi = image.getRoi();
        return roi != null && roi.isArea() && region.intersects(roi.getBounds())
                ? region.intersection(roi.getBounds())
                : region;
    }

    /** The middle of a region, of at most that size. */
    public static Rectangle middle(Rectangle region, int width, int height) {
        return region.intersection(new Rectangle(
                region.x + (region.width - width) / 2, region.y + (region.height - height) / 2, width, height));
    }

    public boolean holdsLabels() {
        return labels;
    }

    public Rectangle region() {
        return region;
    }

    /** Whether the result has the values of the input, but for the rounding of floats. */
    public boolean isUnchanged() {
        boolean colour = input.getBitDepth() == 24;
        if (result.getStackSize() != input.getNChannels() || colour != (result.getBitDepth() == 24)) return false;
        double tolerance = ROUNDING * (input.getDisplayRangeMax() - input.getDisplayRangeMin());
        ImageStack before = new ImageStack(region.width, region.height);
        for (int c = 1; c <= input.getNChannels(); c++) {
            before.addSlice("", new OpenImage(input).read(input.getStackIndex(c, input.getZ(), input.getT()), region));
            ImageProcessor one = before.getProcessor(c);
            ImageProcessor other = result.getStack().getProcessor(c);
            IntPredicate differs = colour
                    ? p -> (one.get(p) ^ other.get(p)) << 8 != 0
                    : p -> Math.abs(one.getf(p) - other.getf(p)) > tolerance;
            if (IntStream.range(0, one.getPixelCount()).anyMatch(differs)) return false;
        }
        return true;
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
        // Many times faster than ImageJ's conversion, which goes pixel by pixel.
        BufferedImage sheet = new BufferedImage(region.width, region.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = sheet.createGraphics();
        pen.drawImage(plane.createImage(), 0, 0, null);
        pen.dispose();
        return new ColorProcessor(
                region.width, region.height, ((DataBufferInt) sheet.getRaster().getDataBuffer()).getData());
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
