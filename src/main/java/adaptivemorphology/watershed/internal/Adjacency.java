package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;

/** The regions of a label image as a graph: their sizes, and the height of a relief along the borders between them. */
final class Adjacency {
    /** Heights are counted in whole steps, with at least this many up to the relief's greatest magnitude. */
    private static final int STEPS = 1 << 22;
    /** About the number of pixels that one thread takes at a time. */
    private static final int BAND = 1 << 18;

    /** The pixels of each region, by its number. */
    final long[] sizes;
    /** Those of them in the image's first or last row or column. */
    final long[] atRim;
    /** In the order of their pairs, however the image was cut into blocks. */
    final Borders borders;
    /** The height of one step. */
    final double step;

    private final Box bounds;

    Adjacency(Raster relief, Labels regions) {
        float[] range = Survey.range(relief);
        step = Math.scalb(1.0, Math.getExponent(Math.max(0, Math.max(-range[0], range[1])))) / STEPS;
        bounds = relief.bounds();
        Borders all = new Borders();
        relief.gather(shape -> Reach.steps(1), Collections.singletonList(regions.image), this::read)
                .forEach(all::addAll);
        sizes = new long[regions.count + 1];
        atRim = new long[sizes.length];
        LongBuffer numbers = LongBuffer.wrap(all.packed());
        while (numbers.hasRemaining() && numbers.get(numbers.position()) < sizes.length) {
            int region = (int) numbers.get();
            atRim[region] = numbers.get();
            sizes[region] = numbers.get();
            numbers.get();
        }
        borders = new Borders().addAll(numbers);
    }

    private long[] read(Block block) {
        Volume relief = block.image();
        Volume labels = block.get(1).stored();
        int rows = block.core.height * block.core.depth;
        int rowsOfBand = Math.max(1, BAND / block.core.width);
        long[][] bands = new long[(rows + rowsOfBand - 1) / rowsOfBand][];
        Workers.forEach(bands.length, band -> {
            Borders found = new Borders();
            for (int r = band * rowsOfBand; r < Math.min(rows, (band + 1) * rowsOfBand); r++) {
                int index = block.core.rowIn(labels.bounds(), r);
                addSizes(labels.row(index), index % labels.height, block, found);
                addPairs(relief, labels, index, index, 1, block.core, found);
                if ((index + 1) % labels.height > 0) addPairs(relief, labels, index, index + 1, 0, block.core, found);
                int below = index + labels.height;
                if (below < labels.rowCount()) addPairs(relief, labels, index, below, 0, block.core, found);
            }
            bands[band] = found.packed();
        });
        LongBuffer all = LongBuffer.allocate(
                Arrays.stream(bands).mapToInt(band -> band.length).sum());
        for (long[] band : bands) all.put(band);
        return all.array();
    }

    /** A region's own pixels travel as its border with region 0: their count as its length, the rim as its sum. */
    private void addSizes(float[] labels, int y, Block block, Borders found) {
        boolean outerRow = block.window.y + y == 0 || block.window.y + y == bounds.height - 1;
        for (int from = block.core.x, to = from; from < block.core.endX(); from = to) {
            while (to < block.core.endX() && labels[to] == labels[from]) to++;
            int ends = (block.window.x + from == 0 ? 1 : 0) + (block.window.x + to == bounds.width ? 1 : 0);
            long pair = Borders.pair(0, Labels.numberOf(labels[from]));
            if (labels[from] > 0) found.add(pair, outerRow ? to - from : ends, to - from, 0);
        }
    }

    /** Each pixel of a row with the one that lies dx further on in another. A pair is as high as its higher pixel. */
    private void addPairs(Volume relief, Volume labels, int row, int other, int dx, Box core, Borders found) {
        float[] here = labels.row(row);
        float[] there = labels.row(other);
        for (int x = core.x; x < Math.min(core.endX(), labels.width - dx); x++) {
            if (here[x] == there[x + dx] || here[x] == 0 || there[x + dx] == 0) continue;
            float higher = Math.max(relief.row(row)[x], relief.row(other)[x + dx]);
            if (Float.isNaN(higher)) continue;
            int height = (int) Math.round(higher / step);
            found.add(Borders.pair(Labels.numberOf(here[x]), Labels.numberOf(there[x + dx])), height, 1, height);
        }
    }
}
