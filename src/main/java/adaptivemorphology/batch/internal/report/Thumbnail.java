package adaptivemorphology.batch.internal.report;

import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.PngWriter;
import adaptivemorphology.files.internal.RegionImages;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.LUT;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Base64;
import java.util.stream.IntStream;

/** A small picture of an image's middle slice in its first frame, with the outlines of any objects. */
public final class Thumbnail {
    private static final int LONGEST_SIDE = 400;
    /** Of a larger plane only the middle is shown, since its objects would shrink to nothing. */
    private static final int WIDEST_VIEW = 4096;
    /** Few greys keep the page small. The next index is the colour of outlines. */
    private static final int GREYS = 32;

    private static final double SATURATED = 0.003;
    private static final LUT PALETTE = palette();

    private final Rectangle view;
    private final int step;
    private final int width;
    private final int height;

    private Thumbnail(RegionImage image) {
        view = new Rectangle(Math.min(image.width(), WIDEST_VIEW), Math.min(image.height(), WIDEST_VIEW));
        view.setLocation((image.width() - view.width) / 2, (image.height() - view.height) / 2);
        step = (Math.max(view.width, view.height) - 1) / LONGEST_SIDE + 1;
        width = (view.width - 1) / step + 1;
        height = (view.height - 1) / step + 1;
    }

    /**
     * The picture as PNG, in Base64.
     *
     * @param channel counted from 0
     * @param labels of the image's size; null if there are none
     */
    public static String of(RegionImage image, int channel, RegionImage labels) throws IOException {
        Thumbnail small = new Thumbnail(image);
        byte[] pixels = greys(small.sample(image, channel));
        if (labels != null) {
            boolean allChannels =
                    labels.header().getNChannels() == image.header().getNChannels();
            small.outline(small.sample(labels, allChannels ? channel : 0), pixels);
        }
        return Base64.getEncoder()
                .encodeToString(PngWriter.bytes(new ByteProcessor(small.width, small.height, pixels, PALETTE)));
    }

    /** Whether what would be shown has only the values 0 and 255. */
    public static boolean isMask(RegionImage image) {
        if (image.header().getBitDepth() != 8) return false;
        float[] samples = new Thumbnail(image).sample(image, 0);
        return IntStream.range(0, samples.length).allMatch(i -> samples[i] == 0 || samples[i] == 255);
    }

    private float[] sample(RegionImage image, int channel) {
        ImagePlus header = image.header();
        int plane = header.getStackIndex(channel + 1, header.getNSlices() / 2 + 1, 1);
        int band = step * Math.max(1, RegionImages.PIECE / view.width / step);
        float[] samples = new float[width * height];
        float[] row = new float[view.width];
        for (int top = 0; top < view.height; top += band) {
            int rows = Math.min(band, view.height - top);
            Object pixels = image.read(plane, new Rectangle(view.x, view.y + top, view.width, rows));
            for (int y = 0; y < rows; y += step) {
                pick(PixelRows.read(pixels, PixelRows.LUMA, y * view.width, row), samples, (top + y) / step * width);
            }
        }
        return samples;
    }

    private void pick(float[] row, float[] samples, int start) {
        for (int x = 0; x < width; x++) samples[start + x] = row[x * step];
    }

    /** Stretches the contrast, so that dim objects can be judged too. */
    private static byte[] greys(float[] values) {
        // Some thousand values are enough to find the range.
        int stride = values.length / 2000 | 1;
        double[] some = IntStream.range(0, values.length / stride)
                .mapToDouble(i -> values[i * stride])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        byte[] greys = new byte[values.length];
        if (some.length == 0) return greys;
        int cut = (int) (SATURATED * some.length);
        float low = (float) some[cut];
        float scale = GREYS / Math.max(Float.MIN_NORMAL, (float) some[some.length - 1 - cut] - low);
        for (int i = 0; i < values.length; i++)
            greys[i] = (byte) Math.max(0, Math.min(GREYS - 1, (int) ((values[i] - low) * scale)));
        return greys;
    }

    /** The line between two pixels of different labels is drawn on the left or upper one. */
    private void outline(float[] labels, byte[] pixels) {
        for (int y = 0; y < height; y++) {
            int below = y + 1 < height ? width : 0;
            for (int i = y * width, end = i + width; i < end; i++) {
                float right = labels[i + 1 < end ? i + 1 : i];
                if (differ(labels[i], right) || differ(labels[i], labels[i + below])) pixels[i] = GREYS;
            }
        }
    }

    private static boolean differ(float one, float other) {
        return one != other && (one > 0 || other > 0);
    }

    private static LUT palette() {
        byte[][] rgb = new byte[3][256];
        for (byte[] colour : rgb) {
            for (int i = 0; i < GREYS; i++) colour[i] = (byte) (255 * i / (GREYS - 1));
        }
        rgb[0][GREYS] = (byte) 255;
        rgb[1][GREYS] = (byte) 170;
        return new LUT(rgb[0], rgb[1], rgb[2]);
    }
}
