package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the Nonlocal graph: each pixel picks the k pixels of its window with the most similar patches. */
final class PatchSearch {
    private static final int BAND_HEIGHT = 16;
    private static final int OFFSETS_AT_ONCE = 4;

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
        int[] steps = window.stream()
                .mapToInt(o -> (o.dz * image.height + o.dy) * image.width + o.dx)
                .toArray();
        picks = Arcs.loops(image.pixelCount(), this.k, !weighting.isConstant(), "Lower k, or crop the image.", steps);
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
            PatchDistances[] distances = new PatchDistances[OFFSETS_AT_ONCE];
            Arrays.setAll(distances, i -> new PatchDistances(mask, holes, pilot, factors, patchRadius));
            Shortlists lists = new Shortlists(Math.min(BAND_HEIGHT, image.height), image.width, search.k);
            return task -> search.searchBand(distances, lists, task % bands * BAND_HEIGHT, task / bands);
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

    private void searchBand(PatchDistances[] distances, Shortlists lists, int from, int z) {
        int to = Math.min(image.height, from + BAND_HEIGHT);
        lists.clear();
        for (int first = 0; first < window.size(); first += distances.length) {
            float[][] squares = new float[Math.min(distances.length, window.size() - first)][];
            for (int i = 0; i < squares.length; i++) distances[i].turnTo(window.get(first + i), z);
            for (int y = from; y < to; y++) {
                Job.checkpoint();
                for (int i = 0; i < squares.length; i++) {
                    squares[i] = window.get(first + i).rowFrom(y, z, image) < 0 ? null : distances[i].row(y);
                }
                lists.offer(y - from, squares, first);
            }
        }
        for (int y = from; y < to; y++) store(lists, y - from, (z * image.height + y) * image.width);
    }

    private void store(Shortlists lists, int row, int firstPixel) {
        float[] squares = new float[image.width * k];
        for (int x = 0; x < image.width; x++) {
            for (int rank = 0; rank < k && lists.has(row, rank, x); rank++) {
                picks.targets.aim(firstPixel + x, (firstPixel + x) * k + rank, lists.offset(row, rank, x));
                squares[x * k + rank] = lists.square(row, rank, x);
            }
        }
        if (weighting.isConstant()) return;
        weighting.conduct(squares, false);
        System.arraycopy(squares, 0, picks.value, firstPixel * k, squares.length);
    }
}
