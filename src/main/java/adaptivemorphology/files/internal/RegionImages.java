package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Rectangle;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Converts between ImageJ's images and those that are read by regions. */
public final class RegionImages {
    /** The pixels that a reader or writer of a large image holds at a time. */
    public static final int PIECE = 1 << 20;

    private RegionImages() {}

    /** What all its planes take in memory. */
    public static double bytes(RegionImage image) {
        return (double) image.width()
                * image.height()
                * image.header().getBytesPerPixel()
                * image.header().getStackSize();
    }

    /** What the labels of the channel's first and last planes share; null if nothing. Channels count from 0. */
    public static String channelName(ImagePlus header, int channel) {
        ImageStack stack = header.getStack();
        String first = stack.getSliceLabel(channel + 1);
        String last = stack.getSliceLabel(stack.getSize() - header.getNChannels() + channel + 1);
        if (first == null || last == null || first.contains("\n")) return null;
        // A result with levels has their names in front.
        String name = first.equals(last)
                ? first
                : first.substring(first.indexOf(", ") + 1).trim();
        return !name.isEmpty() && (last.equals(name) || last.endsWith(", " + name)) ? name : null;
    }

    /** A stack of more bytes than the threshold becomes a virtual stack. */
    public static ImagePlus load(RegionImage image, long threshold) throws IOException {
        ImagePlus header = image.header();
        if (image instanceof OpenImage) return header;
        int planes = header.getStackSize();

        boolean virtual = planes > 1 && bytes(image) > threshold;
        Unreadable.checkFits(image.width(), image.height(), header.getBytesPerPixel() * (virtual ? 1.0 : planes));
        ImageStack stack = new Planes(image);
        if (!virtual) {
            ImageStack held = new ImageStack(image.width(), image.height());
            for (int n = 1; n <= planes; n++) held.addSlice(stack.getSliceLabel(n), stack.getPixels(n));
            stack = held;
        }
        return like(header, stack);
    }

    /** A copy with black planes of one pixel. */
    static ImagePlus standIn(ImagePlus image) {
        ImageStack stack = new ImageStack(1, 1, image.getStackSize());
        ImageStack labelled = image.getStack();
        for (int n = 1; n <= stack.size(); n++) {
            stack.setPixels(allocate(image.getBitDepth(), 1), n);
            stack.setSliceLabel(labelled.getSliceLabel(n), n);
        }
        return like(image, stack);
    }

    /** An image of the stack, with all else from the header. A display range from 0 to 0 follows the pixels. */
    public static ImagePlus like(ImagePlus header, ImageStack stack) {
        boolean hasLut = !header.isComposite() && header.getBitDepth() != 24;
        LUT lut = hasLut ? header.getProcessor().getLut() : null;
        if (hasLut) stack.setColorModel(lut);
        ImagePlus image = new ImagePlus(header.getTitle(), stack);
        image.setDimensions(header.getNChannels(), header.getNSlices(), header.getNFrames());
        if (header.isComposite()) {
            image = new CompositeImage(image, header.getCompositeMode());
            LUT[] luts = header.getLuts();
            ((CompositeImage) image).setLuts(luts);
            image.getProcessor().setMinAndMax(luts[0].min, luts[0].max);
            if (Stream.of(luts).allMatch(each -> each.min == 0 && each.max == 0)) {
                ((CompositeImage) image).resetDisplayRanges();
            }
        } else if (hasLut) {
            image.getProcessor().setLut(lut);
            if (lut.min == 0 && lut.max == 0) image.getProcessor().resetMinAndMax();
            if (header.getType() == ImagePlus.COLOR_256) image.setTypeToColor256();
        }
        image.setOpenAsHyperStack(header.getOpenAsHyperStack());
        image.setCalibration(header.getCalibration());
        image.setProperty("Info", header.getInfoProperty());
        image.setProperties(header.getPropertiesAsArray());
        image.setOverlay(header.getOverlay());
        if (header.getRoi() != null) image.setRoi((Roi) header.getRoi().clone());
        return image;
    }

    /** Covers the plane, row by row, with tiles that are clipped at its border. */
    public static List<Rectangle> tiles(RegionImage image, int width, int height) {
        List<Rectangle> tiles = new ArrayList<>();
        for (long y = 0; y < image.height(); y += height) {
            for (long x = 0; x < image.width(); x += width) {
                tiles.add(new Rectangle((int) x, (int) y, (int) Math.min(width, image.width() - x), (int)
                        Math.min(height, image.height() - y)));
            }
        }
        return tiles;
    }

    public static Object allocate(int bitDepth, int length) {
        if (bitDepth == 8) return new byte[length];
        if (bitDepth == 16) return new short[length];
        return bitDepth == 24 ? new int[length] : new float[length];
    }

    /** The pixels as files store them; RGB as three bytes. The result may be the array itself. */
    public static byte[] bytes(Object pixels, ByteOrder order) {
        if (pixels instanceof byte[]) return (byte[]) pixels;
        int size = pixels instanceof short[] ? 2 : pixels instanceof int[] ? 3 : 4;
        ByteBuffer bytes = ByteBuffer.allocate(size * Array.getLength(pixels)).order(order);
        if (size == 2) bytes.asShortBuffer().put((short[]) pixels);
        else if (size == 4) bytes.asFloatBuffer().put((float[]) pixels);
        else
            for (int rgb : (int[]) pixels)
                bytes.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
        return bytes.array();
    }

    private static final class Planes extends VirtualStack {
        private final RegionImage image;
        private final ImageStack labels;

        Planes(RegionImage image) {
            super(image.width(), image.height());
            this.image = image;
            labels = image.header().getStack();
            setBitDepth(image.header().getBitDepth());
        }

        @Override
        public Object getPixels(int n) {
            return image.read(n, new Rectangle(getWidth(), getHeight()));
        }

        @Override
        public void setPixels(Object pixels, int n) {
            // ImageJ puts back the plane on display; the file stays as it is.
        }

        @Override
        public ImageProcessor getProcessor(int n) {
            ImageStack plane = new ImageStack(getWidth(), getHeight(), getColorModel());
            plane.addSlice(null, getPixels(n));
            return plane.getProcessor(1);
        }

        @Override
        public int getSize() {
            return labels.getSize();
        }

        @Override
        public String getSliceLabel(int n) {
            return labels.getSliceLabel(n);
        }
    }
}
