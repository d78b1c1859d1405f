package adaptivemorphology.launcher.zarr;

import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.launcher.stored.ChunkGrid;
import adaptivemorphology.launcher.stored.Planes;
import adaptivemorphology.launcher.stored.SampleType;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The planes of an array, whose rows and columns may lie along any two of its axes. */
record ZarrPlanes(ZarrArray array, int yAxis, int xAxis, Consumer<String> notes) implements Planes {
    @Override
    public int width() {
        return array.shape[xAxis];
    }

    @Override
    public int height() {
        return array.shape[yAxis];
    }

    @Override
    public SampleType type() {
        return array.type;
    }

    @Override
    public Object read(int plane, Rectangle region) {
        int[] strides = array.codec.strides(array.chunk, type().bytes());
        int[] ofPlane = new int[strides.length];
        int inChunk = 0;
        int left = plane;
        for (int i = strides.length - 1; i >= 0; i--) {
            if (i == yAxis || i == xAxis) continue;
            ofPlane[i] = left % array.shape[i] / array.chunk[i];
            inChunk += left % array.shape[i] % array.chunk[i] * strides[i];
            left /= array.shape[i];
        }
        int start = inChunk;
        Object pixels = RegionImages.allocate(type().bitDepth(), Math.multiplyExact(region.width, region.height));
        ChunkGrid.forEach(region, array.chunk[xAxis], array.chunk[yAxis], (column, row, part) -> {
            int[] place = ofPlane.clone();
            place[xAxis] = column;
            place[yAxis] = row;
            ByteBuffer values = array.read(place);
            for (int y = part.y; y < part.y + part.height; y++) {
                SampleType.Run run =
                        new SampleType.Run(pixels, (y - region.y) * region.width + part.x - region.x, part.width);
                int at = start + y % array.chunk[yAxis] * strides[yAxis] + part.x % array.chunk[xAxis] * strides[xAxis];
                if (values == null) type().convert(array.fill, 0, 0, run, notes);
                else type().convert(values, at, strides[xAxis], run, notes);
            }
        });
        return pixels;
    }
}
