package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** Reads an image around some places, also if it is held in blocks. Places are in columns, rows and slices. */
final class Probe {
    private final Raster shape;
    private final Volume pixels;
    private final Box window;

    private Probe(Raster shape, Block block) {
        this.shape = shape;
        pixels = block.image();
        window = block.window;
    }

    /** For each place, what the reader makes of the pixels up to that far from it in its slice. */
    static float[][] read(Raster image, List<Point> places, double reach, BiFunction<Probe, Integer, float[]> reader) {
        float[][] values = new float[places.size()][];
        for (LongBuffer told : image.gather(
                shape -> Reach.of((int) reach + 3, 0),
                Collections.emptyList(),
                block -> new Probe(image, block).tell(block.core, places, reader))) {
            while (told.hasRemaining()) {
                int place = (int) told.get();
                values[place] = new float[(int) told.get()];
                for (int i = 0; i < values[place].length; i++)
                    values[place][i] = Float.intBitsToFloat((int) told.get());
            }
        }
        return values;
    }

    private long[] tell(Box core, List<Point> places, BiFunction<Probe, Integer, float[]> reader) {
        long[][] told = new long[places.size()][0];
        Workers.forRanges(told.length, (from, to) -> {
            for (int place = from; place < to; place++) {
                if (!core.holds(pixelOf(places.get(place), shape).relativeTo(window))) continue;
                float[] values = reader.apply(this, place);
                told[place] = new long[2 + values.length];
                told[place][0] = place;
                told[place][1] = values.length;
                for (int i = 0; i < values.length; i++) told[place][2 + i] = Float.floatToRawIntBits(values[i]);
            }
        });
        return Summary.joined(Arrays.asList(told));
    }

    /** The pixel of the image that is nearest to a place. */
    static Box pixelOf(Point place, Raster shape) {
        return new Box(
                within(place.x + 0.5, shape.width),
                within(place.y + 0.5, shape.height),
                within(place.z + 0.5, shape.depth),
                1,
                1,
                1);
    }

    private static int within(double position, int size) {
        return (int) Math.max(0, Math.min(size - 1, position));
    }

    float nearest(Point place) {
        return at(place.x + 0.5, place.y + 0.5, place.z);
    }

    /** Interpolated within the nearest slice. */
    double between(Point place) {
        double right = place.x - Math.floor(place.x);
        double down = place.y - Math.floor(place.y);
        double above = (1 - right) * at(place.x, place.y, place.z) + right * at(place.x + 1, place.y, place.z);
        double below = (1 - right) * at(place.x, place.y + 1, place.z) + right * at(place.x + 1, place.y + 1, place.z);
        return above + down * (below - above);
    }

    private float at(double x, double y, double z) {
        float[] row = pixels.row(within(y, shape.height) - window.y, within(z + 0.5, shape.depth) - window.z);
        return row[within(x, shape.width) - window.x];
    }
}
