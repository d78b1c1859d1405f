package adaptivemorphology.graph;

import adaptivemorphology.core.internal.Job;
import adaptivemorphology.core.internal.Volume;
import adaptivemorphology.core.internal.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the Nonlocal graph: each pixel picks the k pixels of its window with the most similar patches. */
final class PatchSearch {
    private static final int BAND_HEIGHT = 16;

    private final Volume image;
    private final Weighting weighting;
    private final int k;
    private final List<Offset> window;
    /** Each pixel's picks so far, the best first. Those of a finished band have their conductances. */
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
        int firstPixel = (z * image.height + from) * image.width;
        float[] squares = new float[(to - from) * image.width * k];
        float[][] toBeat = new float[to - from][image.width];
        Arrays.fill(squares, Float.POSITIVE_INFINITY);
        for (float[] row : toBeat) Arrays.fill(row, Float.POSITIVE_INFINITY);
        for (Offset offset : window) {
            Job.checkpoint();
            distances.prepare(offset, from, to, z);
            for (int y = from; y < to; y++) {
                int other = offset.rowFrom(y, z, image);
                if (other < 0) continue;
                int firstCandidate = other * image.width + offset.dx;
                int firstSlot = (y - from) * image.width * k;
                offer(distances.row(y), toBeat[y - from], squares, firstSlot, firstPixel * k, firstCandidate);
            }
        }
        if (weighting.isConstant()) return;
        weighting.conduct(squares, false);
        System.arraycopy(squares, 0, picks.value, firstPixel * k, squares.length);
    }

    /** Inserts a row of candidates into the sorted lists of a row of pixels. On a tie, the earlier one stays. */
    private void offer(float[] row, float[] toBeat, float[] squares, int firstSlot, int firstArc, int firstCandidate) {
        int[] target = picks.target;
        for (int x = 0; x < row.length; x++) {
            if (!(row[x] < toBeat[x])) continue;
            int best = firstSlot + x * k;
            int slot = best + k - 1;
            for (; slot > best && squares[slot - 1] > row[x]; slot--) {
                squares[slot] = squares[slot - 1];
                target[firstArc + slot] = target[firstArc + slot - 1];
            }
            squares[slot] = row[x];
            target[firstArc + slot] = firstCandidate + x;
            toBeat[x] = squares[best + k - 1];
        }
    }
}
