package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;
import java.util.List;

/** Pixels that were set to the lowest or the highest value at random, too many for {@link Impulses} to tell apart. */
public final class SaltAndPepper {
    /** If this share of all pixels are lone impulses of one extreme, the others with its value are suspect too. */
    private static final double COMMON = 1e-3;
    /** A range of fewer steps holds single photons, not impulses. */
    private static final int FEWEST_LEVELS = 16;

    /** NaN if there is none. */
    private final float salt;

    private final float pepper;
    private final float leastJump;

    public SaltAndPepper(List<Volume> planes, Values values) {
        float low = values.quantile(0);
        float high = values.quantile(1);
        leastJump = (high - low) / FEWEST_LEVELS;

        double pixels = planes.stream().mapToDouble(Volume::pixelCount).sum();
        double many = values.quantum() < leastJump ? Math.max(3, COMMON * pixels) : Double.POSITIVE_INFINITY;
        pepper = lone(planes, low) > many ? low : Float.NaN;
        salt = lone(planes, high) > many ? high : Float.NaN;
    }

    /** How many pixels have that value, and stand out alone. */
    private long lone(List<Volume> planes, float value) {
        return Tiles.each(planes, f -> lone(f, value)).stream()
                .mapToLong(count -> count)
                .sum();
    }

    private long lone(Volume f, float value) {
        long count = 0;
        for (int y = 1; y < f.height - 1; y++) {
            float[] row = f.row(y);
            for (int x = 1; x < row.length - 1; x++) {
                if (row[x] != value || Math.abs(row[x - 1] + row[x + 1] - 2 * value) <= leastJump) continue;
                if (Impulses.jump(value, Impulses.neighbours(f, x, y)) > leastJump) count++;
            }
        }
        return count;
    }

    /** Replaces them by the median of their sound neighbours in the plane, unless most are like them. */
    public Volume removed(Volume f) {
        if (Float.isNaN(salt) && Float.isNaN(pepper)) return f;
        return f.mapRows((r, out) -> {
            f.copyRow(r, out);
            float[] sound = new float[9];
            for (int x = 0; x < out.length; x++) {
                if (out[x] == salt || out[x] == pepper) out[x] = mended(f, x, r % f.height, r / f.height, sound);
            }
        });
    }

    private float mended(Volume f, int x, int y, int z, float[] sound) {
        float own = f.row(y, z)[x];
        int count = 0;
        int alike = 0;
        for (int row = Math.max(0, y - 1); row <= Math.min(f.height - 1, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(f.width - 1, x + 1); column++) {
                float value = f.row(row, z)[column];
                if (value == own) alike++;
                else if (value != salt && value != pepper && !Float.isNaN(value)) sound[count++] = value;
            }
        }
        if (count == 0 || alike > 5) return own;
        Arrays.sort(sound, 0, count);
        float median = (sound[(count - 1) / 2] + sound[count / 2]) / 2;
        return Math.abs(median - own) > leastJump ? median : own;
    }
}
