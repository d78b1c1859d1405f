package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the Nonlocal graph: each pixel picks the k pixels of its window with the most similar patches. */
final class PatchSearch {
    private static final int BAND_HEIGHT = 16;
    private static final long NO_PICK = FloatOrder.pack(Float.POSITIVE_INFINITY, 0);

    private final Volume image;
    private final Weighting weighting;
    private final int k;
    private final List<Offset> window;
    private final Arcs picks;

    private PatchSearch(Volume image, Weighting weighting, int k, int searchRadius) {
        this.image = image;
        this.weighting = weighting;
        window = Offset.inBox(searchRadius, image);
        this.k = Math.min(k, window.size());
        picks = Arcs.loops(image.pixelCount(), this.k, !weighting.isConstant(), "Lower k, or crop the image.");
    }

    static Network network(Volume image, Weighting weighting, int k, int patchRadius, int searchRadius) {
        PatchSearch search = new PatchSearch(image, weighting, k, searchRadius);
        List<Volume> channels = weighting.channels();
        boolean holes = image.hasHoles() || channels.stream().anyMatch(Volume::hasHoles);
        Volume mask = mask(image, channels);
        List<Volume> pilot = channels.stream().map(c -> c.withHolesAs(0)).collect(Collectors.toList());
        float[] factors = weighting.factors();
        int bands = (image.height + BAND_HEIGHT - 1) / BAND_HEIGHT;
        Workers.forEach(bands * image.depth, () -> {
            PatchDistances distances = new PatchDistances(mask, holes, pilot, factors, patchRadius, BAND_HEIGHT);
            return task -> search.searchBand(distances, task % bands * BAND_HEIGHT, task / bands);
        });
        return new SparseNetwork(search.picks.withReverses());
    }

    private static Volume mask(Volume image, List<Volume> channels) {
        return image.withHolesAs(0).mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = Float.isNaN(image.row(r)[x]) ? 0 : 1;
            for (Volume channel : channels) {
                for (int x = 0; channel.hasHoles() && x < out.length; x++) {
                    if (Float.isNaN(channel.row(r)[x])) out[x] = 0;
                }
            }
        });
    }

    private void searchBand(PatchDistances distances, int from, int z) {
        int to = Math.min(image.height, from + BAND_HEIGHT);
        long[][] best = new long[to - from][image.width * k];
        int[][] toBeat = new int[to - from][image.width];
        int[] winners = new int[image.width];
        for (long[] row : best) Arrays.fill(row, NO_PICK);
        for (int[] row : toBeat) Arrays.fill(row, FloatOrder.key(Float.POSITIVE_INFINITY));
        for (int i = 0; i < window.size(); i++) {
            Job.checkpoint();
            distances.prepare(window.get(i), from, to, z);
            for (int y = from; y < to; y++) {
                if (window.get(i).rowFrom(y, z, image) >= 0)
                    offer(distances.row(y), i, toBeat[y - from], best[y - from], winners);
            }
        }
        for (int y = from; y < to; y++) store(best[y - from], (z * image.height + y) * image.width);
    }

    /**
     * Offers a row of candidates to a row of pixels. Each has a sorted list, of ρ² packed with the offset's index, and
     * the bits of its last ρ² to beat. Who wins is random, so branches would be mispredicted; arithmetic replaces them.
     */
    private void offer(float[] squares, int offset, int[] toBeat, long[] best, int[] winners) {
        int count = 0;
        for (int x = 0; x < squares.length; x++) {
            winners[count] = x;
            count += ((Float.floatToRawIntBits(squares[x]) & Integer.MAX_VALUE) - toBeat[x]) >>> 31;
        }
        for (int i = 0; i < count; i++) {
            int x = winners[i];
            long candidate = FloatOrder.pack(squares[x], offset);
            for (int slot = x * k; slot < (x + 1) * k; slot++) {
                long excess = best[slot] - candidate;
                long drop = excess & ~(excess >> 63);
                best[slot] -= drop;
                candidate += drop;
            }
            toBeat[x] = (int) (best[(x + 1) * k - 1] >> 32);
        }
    }

    private void store(long[] best, int firstPixel) {
        float[] squares = new float[best.length];
        for (int slot = 0; slot < best.length; slot++) {
            if (best[slot] == NO_PICK) continue;
            Offset offset = window.get((int) best[slot]);
            picks.target[firstPixel * k + slot] += (offset.dz * image.height + offset.dy) * image.width + offset.dx;
            squares[slot] = FloatOrder.valueOf(best[slot]);
        }
        if (weighting.isConstant()) return;
        weighting.conduct(squares, false);
        System.arraycopy(squares, 0, picks.value, firstPixel * k, squares.length);
    }
}
