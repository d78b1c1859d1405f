package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Makes a {@link Candidate} of each region of a label image, and joins the two halves of an oval. */
final class Candidates {
    /** Two regions that together are this oval are one nucleus with a dark cleft. Two nuclei always leave a notch. */
    private static final double ONE_OVAL = 0.98;

    final Volume labels;
    final Volume heights;
    final Volume noise;
    final Volume slopes;

    Candidates(Volume labels, Volume heights, Volume noise, Volume slopes) {
        this.labels = labels;
        this.heights = heights;
        this.noise = noise;
        this.slopes = slopes;
    }

    /** One for each region, by its number less 1. Two halves get one label, if their oval is at most that long. */
    List<Candidate> all(double longestOval) {
        List<int[]> boxes = boxes(labels);
        Candidate[] parts = each(boxes.size(), i -> {
            int[] b = boxes.get(i);
            float label = Labels.labelOf(i + 1);
            return new Candidate(label, label, Box.between(b[0], b[1], b[2], b[3], b[4], b[5]), this);
        });
        int[] halves = new int[parts.length];
        Candidate[] ovals = each(parts.length, i -> oval(i, parts, longestOval, halves));
        for (int i = 0; i < parts.length; i++) {
            if (ovals[i] != null && ovals[halves[i]] != null && halves[halves[i]] == i) parts[i] = ovals[i];
        }
        return Arrays.asList(parts);
    }

    private static Candidate[] each(int count, IntFunction<Candidate> maker) {
        Candidate[] all = new Candidate[count];
        Workers.forRanges(count, (from, to) -> {
            for (int i = from; i < to; i++) all[i] = maker.apply(i);
        });
        return all;
    }

    /** A part with the neighbour that completes it, whose index is noted; null if none does, or several do. */
    private Candidate oval(int index, Candidate[] parts, double longest, int[] halves) {
        Candidate own = parts[index];
        Candidate oval = null;
        for (float label : own.neighbours) {
            Candidate other = parts[Labels.numberOf(label) - 1];
            if (Math.max(own.length, other.length) > longest) continue;
            Candidate both = new Candidate(
                    Math.min(own.label, label), Math.max(own.label, label), own.box.joined(other.box), this);
            double least = Math.max(ONE_OVAL, Math.max(own.shape.ovalness(), other.shape.ovalness()));
            if (!(both.length <= longest && both.shape.ovalness() > least)) continue;
            if (oval != null) return null;
            oval = both;
            halves[index] = Labels.numberOf(label) - 1;
        }
        return oval;
    }

    /** The first and the last corner of each region. */
    private static List<int[]> boxes(Volume labels) {
        List<int[]> boxes = new ArrayList<>();
        for (int r = 0; r < labels.rowCount(); r++) {
            float[] row = labels.row(r);
            int y = r % labels.height;
            int z = r / labels.height;
            for (int x = 0, end; x < row.length; x = end) {
                for (end = x + 1; end < row.length && row[end] == row[x]; ) end++;
                int index = Labels.numberOf(row[x]) - 1;
                while (boxes.size() <= index) boxes.add(null);
                if (index < 0) continue;
                if (boxes.get(index) == null) boxes.set(index, new int[] {x, y, z, end, y, z});
                int[] box = boxes.get(index);
                box[0] = Math.min(box[0], x);
                box[1] = Math.min(box[1], y);
                box[3] = Math.max(box[3], end);
                box[4] = Math.max(box[4], y + 1);
                box[5] = z + 1;
            }
        }
        return boxes;
    }
}
