package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Several orientations per pixel (Legaz-Aparicio et al., 2018): the edges are opened by a line in each direction, and
 * blurred. The bank exists for one tile at a time, and only edge pixels cost work until the last, vertical blur.
 *
 * <p>The <i>sharpened</i> bank, that of Multiple, weighs edges by their angle to the line and spreads them along it.
 */
final class LineBank {
    private static final int SHARPEST = 5;
    private static final int TILE_WIDTH = 512;
    private static final int TILE_HEIGHT = 128;

    private final Gradient gradient;
    private final Patchwork tiling;
    private final boolean sharpened;
    private final int half;
    private final float[] blur;
    private final int blurReach;
    /** Of one row of the tile, by direction, then by column. */
    private final float[][] responses;

    /** The edge pixels of the tile and its margin, in raster order. */
    private final Edge[] edges;

    private int edgeCount;
    /** The strength of the edges along one direction; infinite where there is no pixel. */
    private final float[] aligned;

    private final float[] opened;
    /** By direction, the rows that the vertical blur of the tile needs; null where they are 0. */
    private final float[][][] bank;

    private LineBank(Gradient gradient, Patchwork tiling, int length, float[] weights, boolean sharpened) {
        this.gradient = gradient;
        this.tiling = tiling;
        this.sharpened = sharpened;
        half = length / 2;
        blurReach = weights.length - 1;
        blur = new float[2 * blurReach + 1];
        for (int i = 0; i < blur.length; i++) blur[i] = weights[Math.abs(i - blurReach)];
        responses = new float[directions(length)][tiling.width];
        edges = new Edge[tiling.bufferSize];
        aligned = new float[tiling.bufferSize];
        opened = new float[tiling.bufferSize];
        bank = new float[responses.length][][];
    }

    static int directions(int length) {
        return 2 * (length - 1);
    }

    /** Hands each thread's reader the responses of the plane, but for tiles in which all are 0. */
    static void scan(Gradient gradient, int length, double sigma, boolean sharpened, Supplier<Reader> readerOfThread) {
        Volume plane = gradient.pilot;
        float[] weights = Gaussian.weights(sigma);
        int bands = Workers.pieces((plane.width - 1) / TILE_WIDTH + 1, plane.height, TILE_HEIGHT);
        int height = Math.min(TILE_HEIGHT, (plane.height - 1) / bands + 1);
        Patchwork tiling = new Patchwork(plane, TILE_WIDTH, height, 1, 0, margin(length, weights));
        Workers.forEach(tiling.count(), () -> {
            LineBank bank = new LineBank(gradient, tiling, length, weights, sharpened);
            Reader reader = readerOfThread.get();
            return index -> bank.analyse(tiling.tile(index), reader);
        });
    }

    /** The responses at one pixel. */
    static float[] at(Gradient gradient, int length, double sigma, boolean sharpened, int x, int y) {
        float[] weights = Gaussian.weights(sigma);
        Patchwork pixels = new Patchwork(gradient.pilot, 1, 1, 1, 0, margin(length, weights));
        LineBank bank = new LineBank(gradient, pixels, length, weights, sharpened);
        float[] found = new float[directions(length)];
        bank.analyse(pixels.tile(y * gradient.pilot.width + x), (responses, row, from, to) -> {
            for (int direction = 0; direction < found.length; direction++) found[direction] = responses[direction][0];
        });
        return found;
    }

    /** It is as wide beside a small image, or which lines are left out would depend on the size of the tiles. */
    private static int margin(int length, float[] weights) {
        return weights.length - 1 + 3 * (length / 2);
    }

    private void analyse(Patchwork.Tile tile, Reader reader) {
        edgeCount = 0;
        Arrays.fill(aligned, Float.POSITIVE_INFINITY);
        tile.forRowsWithMargin(this::collectEdges);
        if (edgeCount == 0) return;
        for (int direction = 0; direction < bank.length; direction++) {
            Job.checkpoint();
            double angle = Math.PI * direction / bank.length;
            align(angle);
            open(line(angle));
            bank[direction] = spread(blurAlongX(), step(angle, half));
        }
        tile.forRows((y, from, to, origin) -> {
            Job.checkpoint();
            for (int direction = 0; direction < bank.length; direction++) {
                blurAlongY(bank[direction], y - tile.top, responses[direction]);
            }
            reader.read(responses, y, from, to);
        });
    }

    private void collectEdges(int y, int from, int to, int origin) {
        float[] pilot = gradient.pilot.row(y);
        float[] magnitude = gradient.wideEdges.row(y);
        float[] slopeX = gradient.components[0].row(y);
        float[] slopeY = gradient.components[1].row(y);
        for (int x = from; x < to; x++) {
            if (Float.isNaN(pilot[x])) continue;
            aligned[origin + x] = 0;
            if (magnitude[x] <= gradient.floor) continue;
            if (edges[edgeCount] == null) edges[edgeCount] = new Edge();
            Edge edge = edges[edgeCount++];
            float nx = slopeX[x] / magnitude[x];
            float ny = slopeY[x] / magnitude[x];
            edge.position = origin + x;
            edge.strength = magnitude[x];
            edge.cos = ny * ny - nx * nx;
            edge.sin = 2 * nx * ny;
        }
    }

    /** Weighs each edge by the cosine of twice its angle to the line, and by 0 from 45° on. */
    private void align(double angle) {
        float cos = (float) Math.cos(2 * angle);
        float sin = (float) Math.sin(2 * angle);
        for (int i = 0; i < edgeCount; i++) {
            Edge edge = edges[i];
            float cosine = edge.cos * cos + edge.sin * sin;
            edge.agreement = sharpened ? (cosine + Math.abs(cosine)) / 2 : 1;
            aligned[edge.position] = edge.strength * edge.agreement;
            opened[edge.position] = 0;
        }
    }

    /** The pixel {dx, dy} that many steps along a digital line. */
    private static int[] step(double angle, int steps) {
        double scale = steps / Math.max(Math.abs(Math.cos(angle)), Math.sin(angle));
        return new int[] {(int) Math.round(scale * Math.cos(angle)), (int) -Math.round(scale * Math.sin(angle))};
    }

    /** The offsets of a digital line, ends first: they are the likeliest to leave an edge. */
    private int[] line(double angle) {
        IntStream.Builder offsets = IntStream.builder();
        for (int steps = half; steps > 0; steps--) {
            int[] d = step(angle, steps);
            offsets.add(tiling.offset(d[0], d[1], 0)).add(-tiling.offset(d[0], d[1], 0));
        }
        return offsets.add(0).build().toArray();
    }

    /** Near the rim of the buffer, lines wrap or are left out; the margin is too wide for that to reach the tile. */
    private void open(int[] line) {
        int reach = Arrays.stream(line).max().orElse(0);
        for (int i = 0; i < edgeCount; i++) {
            int p = edges[i].position;
            float least = aligned[p];
            if (least == 0 || p < reach || p + reach >= aligned.length) continue;
            for (int k = 0; k < line.length && least > 0; k++) least = Math.min(least, aligned[p + line[k]]);
            if (least == 0) continue;
            for (int offset : line) opened[p + offset] = Math.max(opened[p + offset], least);
        }
    }

    /**
     * By buffer row, over the tile and half a line to either side. Edges are several pixels thick, so the opening alone
     * cannot tell arms 45° apart: a power of the agreement sharpens it, as far as the directions can still sample it.
     */
    private float[][] blurAlongX() {
        int power = sharpened ? Math.min(SHARPEST, 2 * half - 3) : 0;
        float[][] rows = new float[tiling.height + 2 * tiling.marginY][];
        for (int i = 0; i < edgeCount; i++) {
            int p = edges[i].position;
            float value = opened[p];
            if (value == 0) continue;
            for (int k = 0; k < power; k++) value *= edges[i].agreement;
            int y = p / tiling.rowStride;
            int first = p - y * tiling.rowStride - tiling.marginX + half - blurReach;
            if (rows[y] == null) rows[y] = new float[tiling.width + 2 * half];
            float[] row = rows[y];
            int to = Math.min(row.length, first + blur.length);
            for (int x = Math.max(0, first); x < to; x++) row[x] += value * blur[x - first];
        }
        return rows;
    }

    /** The mean over the middle and the ends of the line: it carries an arm into the junction, where edges break up. */
    private float[][] spread(float[][] rows, int[] end) {
        float[][] means = new float[tiling.height + 2 * blurReach][];
        float[] shifted = new float[tiling.width];
        int ends = sharpened ? 1 : 0;
        for (int y = 0; y < means.length; y++) {
            for (int side = -ends; side <= ends; side++) {
                int from = y - blurReach + tiling.marginY + side * end[1];
                if (rows[from] == null) continue;
                if (means[y] == null) means[y] = new float[tiling.width];
                System.arraycopy(rows[from], half + side * end[0], shifted, 0, shifted.length);
                addScaled(shifted, 1f / (1 + 2 * ends), means[y]);
            }
        }
        return means;
    }

    private void blurAlongY(float[][] rows, int first, float[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < blur.length; i++) {
            if (rows[first + i] == null) continue;
            if (i + 1 == blur.length || rows[first + i + 1] == null) addScaled(rows[first + i], blur[i], out);
            else addScaled(rows[first + i], blur[i], rows[first + ++i], blur[i], out);
        }
    }

    private static void addScaled(float[] a, float weightA, float[] b, float weightB, float[] sum) {
        for (int x = 0; x < sum.length; x++) sum[x] = sum[x] + weightA * a[x] + weightB * b[x];
    }

    static void addScaled(float[] row, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) sum[x] += weight * row[x];
    }

    /** Takes the responses of the columns from … to − 1 of row y: by direction, then by column from the first. */
    interface Reader {
        void read(float[][] responses, int y, int from, int to);
    }

    /** A pixel above the threshold, with the cosine and sine of twice the angle of its contour. */
    private static final class Edge {
        int position;
        float strength;
        float cos;
        float sin;
        float agreement;
    }
}
