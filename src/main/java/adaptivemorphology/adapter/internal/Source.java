package adaptivemorphology.adapter.internal;

import adaptivemorphology.core.internal.image.GreyUnit;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;

/** Reads an ImageJ image as channels of stored values; an RGB channel counts as three. Positions count from 0. */
final class Source {
    final ImagePlus image;
    final int width;
    final int height;
    final int channels;
    final int slices;
    final int frames;
    final boolean rgb;

    private final ImageStack stack;
    private final DoubleSupplier[] units;
    /** The automatic units that were asked for; 0 for the others. */
    private final double[] usedUnits;

    Source(ImagePlus image) {
        if (image.getWidth() == 0 || image.getProcessor() == null) {
            throw new IllegalArgumentException("The image \"" + image.getTitle() + "\" has been closed.");
        }
        this.image = image;
        stack = image.getStack();
        width = image.getWidth();
        height = image.getHeight();
        rgb = image.getBitDepth() == 24;
        channels = image.getNChannels() * (rgb ? 3 : 1);
        slices = image.getNSlices();
        frames = image.getNFrames();
        units = new DoubleSupplier[channels];
        usedUnits = new double[channels];
        for (int c = 0; c < channels; c++) units[c] = automaticUnit(c);
    }

    private DoubleSupplier automaticUnit(int c) {
        DoubleSupplier unit = rgb || image.getBitDepth() == 8
                ? () -> 1
                : GreyUnit.lazy(slices * frames, plane -> planeRows(c, plane % slices, plane / slices));
        return () -> {
            usedUnits[c] = unit.getAsDouble();
            return usedUnits[c];
        };
    }

    private float[][] planeRows(int c, int z, int t) {
        Object pixels = pixels(c, z, t);
        float[][] rows = new float[height][];
        Workers.forRanges(height, (from, to) -> {
            for (int y = from; y < to; y++) rows[y] = PixelRows.read(pixels, c % 3, y * width, new float[width]);
        });
        return rows;
    }

    double[] usedUnits() {
        return usedUnits.clone();
    }

    /** That many slices from z on, with the automatic unit of the whole channel. It may be streamed. */
    Volume read(int c, int z, int depth, int t) {
        Object[] planes = new Object[depth];
        for (int i = 0; i < depth; i++) planes[i] = pixels(c, z + i, t);
        if (depth == 1 && isFinite(planes[0])) {
            return Volume.streamed(
                    width, height, units[c], (y, row) -> PixelRows.read(planes[0], c % 3, y * width, row));
        }
        boolean whole = image.getBitDepth() != 32;
        Volume volume = Volume.read(
                width,
                height,
                depth,
                whole,
                r -> PixelRows.read(planes[r / height], c % 3, r % height * width, new float[width]));
        return volume.withUnit(units[c]).withZStep(depth > 1 ? zStep() : 1);
    }

    private boolean isFinite(Object pixels) {
        if (!(pixels instanceof float[])) return true;
        AtomicBoolean finite = new AtomicBoolean(true);
        Workers.forRanges(width * height, (from, to) -> {
            float[] floats = (float[]) pixels;
            int i = from;
            while (i < to && Float.isFinite(floats[i])) i++;
            if (i < to) finite.set(false);
        });
        return finite.get();
    }

    private synchronized Object pixels(int c, int z, int t) {
        return stack.getPixels(stackIndex(c, z, t));
    }

    /** The position on display along an axis of {@link LevelAxes}. ImageJ's own getters lag on an image with no window. */
    int displayed(int axis) {
        return image.convertIndexToPosition(image.getCurrentSlice())[axis] - 1;
    }

    String label(int c, int z, int t) {
        return stack.getSliceLabel(stackIndex(c, z, t));
    }

    private int stackIndex(int c, int z, int t) {
        return (t * slices + z) * image.getNChannels() + (rgb ? c / 3 : c) + 1;
    }

    private double zStep() {
        Calibration calibration = image.getCalibration();
        double step = Math.abs(calibration.pixelDepth / calibration.pixelWidth);
        if (step >= 1e-3 && step <= 1e6) return step;
        throw new IllegalArgumentException("The voxel depth is " + step
                + " times the pixel width, which cannot be right. Correct it in Image > Properties.");
    }

    /** What ImageJ has added to the values to store them. */
    int storageOffset() {
        return image.getCalibration().isSigned16Bit() ? 32768 : 0;
    }

    String size() {
        return width + "x" + height + (channels > 1 ? ", " + channels + " channels" : "")
                + (slices > 1 ? ", " + slices + " slices" : "") + (frames > 1 ? ", " + frames + " frames" : "");
    }
}
