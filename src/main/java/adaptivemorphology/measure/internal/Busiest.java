package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the tiles of a sample that show most, for estimates that are too costly to make on many. */
public final class Busiest {
    /** Tiles are looked at until they hold this many pixels. */
    private static final double PIXELS = 6e6;
    /** Tiles are compared in cells of this side, which averages most noise away. */
    private static final int CELL = 4;

    private Busiest() {}

    /** Up to that many of {@link Samples#tiles}: those whose values spread widest, leaving specks aside. */
    public static List<Volume> tiles(Samples samples, int side, int depth, int count) {
        List<Volume> tiles = samples.tiles(side, depth, (int) Math.max(count, PIXELS / side / side / depth));
        if (tiles.size() <= count) return tiles;
        List<Float> spreads = Tiles.each(tiles, tile -> {
            Volume cells = new Coarse(CELL, tile).shrink(tile);
            Values values = new Values(Collections.singletonList(Pointwise.difference(cells, Gaussian.blur(cells, 2))));
            return values.quantile(0.98) - values.quantile(0.02);
        });
        return IntStream.range(0, tiles.size())
                .boxed()
                .sorted(Comparator.comparing(tile -> -spreads.get(tile)))
                .limit(count)
                .map(tiles::get)
                .collect(Collectors.toList());
    }
}
