package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Work on all tiles of a sample. */
public final class Tiles {
    private Tiles() {}

    /** The volume with more holes: where the other has that value. */
    public static Volume withHoles(Volume f, Volume where, float value) {
        return Volume.read(f, f.bounds(), false, r -> {
            float[] row = f.row(r).clone();
            for (int x = 0; x < row.length; x++) row[x] = where.row(r)[x] == value ? Float.NaN : row[x];
            return row;
        });
    }

    /** Tiles are small, so threads gain more from one each than from sharing it. */
    public static <T> List<T> each(List<Volume> tiles, Function<Volume, T> step) {
        if (tiles.size() == 1) return Collections.singletonList(step.apply(tiles.get(0)));
        List<T> results = new ArrayList<>(Collections.nCopies(tiles.size(), null));
        Workers.forEachAlone(tiles.size(), i -> results.set(i, step.apply(tiles.get(i))));
        return results;
    }
}
