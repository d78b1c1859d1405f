package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Holes;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Workers;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;

/** Consecutive slices of one channel and frame of a source, converted to floats as they are read. */
final class Channel extends Raster {
    private final Source source;
    private final Place place;
    private final GreyScale scale;

    Channel(Source source, Place place, double zStep, GreyScale scale, DoubleSupplier unit) {
        super(source.width, source.height, place.depth, zStep, unit);
        this.source = source;
        this.place = place;
        this.scale = scale;
    }

    @Override
    public Volume read(Box box) {
        return convert(box, planes(box));
    }

    @Override
    public Raster band(Box box) {
        Object[] planes = planes(box);
        if (box.depth == 1 && scale.isSame() && PixelRows.isWhole(planes[0]))
            return RowStream.ofWholeNumbers(this, box, planes[0], false);
        if (Arrays.stream(planes).anyMatch(Channel::hasHoles)) return convert(box, planes);
        return new RowStream(this, box, (r, row) -> convert(planes[r / box.height], r % box.height, row));
    }

    private Object[] planes(Box box) {
        Limits.checkPixels(box.width, box.height, box.depth);
        Rectangle region = new Rectangle(box.x, box.y, box.width, box.height);
        Object[] planes = new Object[box.depth];
        Arrays.setAll(planes, i -> source.read(place.channel, place.slice + box.z + i, place.frame, region));
        return planes;
    }

    private Volume convert(Box box, Object[] planes) {
        boolean whole = !(planes[0] instanceof float[]);
        return Volume.read(
                this, box, whole, r -> convert(planes[r / box.height], r % box.height, new float[box.width]));
    }

    private float[] convert(Object pixels, int y, float[] row) {
        return scale.apply(PixelRows.read(pixels, source.colourOf(place.channel), y * row.length, row));
    }

    private static boolean hasHoles(Object pixels) {
        if (!(pixels instanceof float[])) return false;
        float[] floats = (float[]) pixels;
        AtomicBoolean found = new AtomicBoolean();
        Workers.forRanges(floats.length, (from, to) -> {
            int i = from;
            while (i < to && !Holes.isHole(floats[i])) i++;
            if (i < to) found.set(true);
        });
        return found.get();
    }
}
