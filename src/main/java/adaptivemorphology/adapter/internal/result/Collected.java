package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.adapter.internal.result.Result.Plane;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The planes of a result as they come in, from any thread: converted at once, or later, when they are read. */
public final class Collected {
    /** What the planes will take of the heap. */
    public final double bytesInMemory;

    private final Result result;
    private final ImageStack[] stacks;
    /** By image, then by stack index; null unless planes are converted later. */
    private final Map<List<Integer>, List<Plane>> waiting;

    /** Without a spool, converted planes stay in memory. */
    public Collected(Result result, Spool spool, boolean later) {
        this.result = result;
        bytesInMemory = later || spool != null ? 0 : result.bytes();
        waiting = later ? new HashMap<>() : null;
        int width = later ? 1 : result.extent.region.width;
        int height = later ? 1 : result.extent.region.height;
        int planes = result.axes.planes();
        stacks = new ImageStack[result.axes.images];
        Arrays.setAll(
                stacks,
                i -> spool == null || later
                        ? new ImageStack(width, height, planes)
                        : spool.newStack(width, height, planes, result.bitDepth));
    }

    /** The colours of an RGB image must come in their order. */
    public void add(Plane plane) {
        ImageStack stack = stacks[plane.image];
        Object pixels = waiting == null ? plane.ready() : null;
        if (pixels == null) pixels = converted(plane, stack);
        synchronized (stack) {
            stack.setPixels(pixels, plane.index);
            stack.setSliceLabel(plane.label(), plane.index);
        }
    }

    private Object converted(Plane plane, ImageStack stack) {
        Object pixels = plane.colour > 0
                ? stack.getPixels(plane.index)
                : PixelRows.allocate(result.bitDepth, stack.getWidth() * stack.getHeight());
        if (waiting == null) {
            plane.write(result.extent.region, pixels);
        } else {
            plane.foresee();
            waiting.computeIfAbsent(Arrays.asList(plane.image, plane.index), key -> new ArrayList<>())
                    .add(plane);
        }
        return pixels;
    }

    /** The images by the name of their level. */
    public Map<String, RegionImage> images(List<Roi> drawings) {
        Map<String, RegionImage> images = new LinkedHashMap<>();
        for (int i = 0; i < stacks.length; i++) {
            images.put(result.nameOf(i), new Image(i, result.dress(stacks[i], drawings)));
        }
        return images;
    }

    private final class Image implements RegionImage {
        private final int number;
        private final OpenImage header;

        Image(int number, ImagePlus header) {
            this.number = number;
            this.header = new OpenImage(header);
        }

        @Override
        public ImagePlus header() {
            return header.header();
        }

        @Override
        public int width() {
            return result.extent.region.width;
        }

        @Override
        public int height() {
            return result.extent.region.height;
        }

        @Override
        public boolean holdsLabels() {
            return result.holdsLabels();
        }

        @Override
        public Object read(int index, Rectangle region) {
            if (waiting == null) return header.read(index, region);
            Object pixels = PixelRows.allocate(result.bitDepth, region.width * region.height);
            for (Plane plane : waiting.get(Arrays.asList(number, index))) plane.write(region, pixels);
            return pixels;
        }
    }
}
