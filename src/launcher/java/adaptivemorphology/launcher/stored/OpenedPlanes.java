package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.List;

/** The planes of an image that ImageJ has opened, so that they can be given other axes. */
public record OpenedPlanes(RegionImage image) implements Planes {
    public List<Axis> axes() {
        ImagePlus header = image.header();
        return List.of(
                new Axis('T', header.getNFrames()),
                new Axis('Z', header.getNSlices()),
                new Axis('C', header.getNChannels()),
                new Axis(Axis.COLOURS, isRgb() ? 3 : 1));
    }

    @Override
    public int width() {
        return image.width();
    }

    @Override
    public int height() {
        return image.height();
    }

    @Override
    public SampleType type() {
        int depth = image.header().getBitDepth();
        return isRgb() ? SampleType.UINT8 : new SampleType(depth == 32 ? 'f' : 'u', depth);
    }

    @Override
    public Object read(int plane, Rectangle region) {
        if (!isRgb()) return image.read(plane + 1, region);
        return new ColorProcessor(region.width, region.height, (int[]) image.read(plane / 3 + 1, region))
                .getChannel(plane % 3 + 1);
    }

    private boolean isRgb() {
        return image.header().getBitDepth() == 24;
    }
}
