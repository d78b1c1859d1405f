package adaptivemorphology.spots;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import net.imglib2.Interval;

/** The spots of one image, as a list and as labels. */
public final class Spots {
    /** The radius of a spot's patch, in σ. Patches of spots that are 4σ apart stay apart. */
    private static final double PATCH = 1.5;
    /** A spot is marginal if its score is under this many times the least. */
    private static final double MARGINAL = 1.1;
    /** The count is in doubt if this share of the spots is marginal, and they are more than a few. */
    private static final double TOO_MANY = 0.2;

    private static final int FEW = 3;

    private final List<Spot> spots;
    private final double leastScore;
    private final Raster image;
    private final Interval interval;
    private final double radius;
    private final double slices;

    Spots(List<Spot> spots, Peaks peaks, double leastScore, Raster image, Interval interval) {
        Labels.requireFew(spots.size());
        this.spots = Collections.unmodifiableList(spots);
        this.leastScore = leastScore;
        this.image = image;
        this.interval = interval;
        radius = Math.max(1, PATCH * peaks.sigma);
        slices = Math.max(1, PATCH * peaks.depth);
    }

    /** In reading order. The first has the label 1. */
    public List<Spot> list() {
        return spots;
    }

    /** A small patch centred on each spot, on 0. Where patches overlap, the nearer spot has the pixel. */
    public GreyImage labels() {
        return drawn(this::paintPatches);
    }

    /** Why the count may be wrong; empty if nothing speaks against it. */
    public String doubt() {
        long marginal = spots.stream()
                .filter(spot -> spot.score < MARGINAL * leastScore)
                .count();
        if (marginal <= FEW || marginal < TOO_MANY * spots.size()) return "";
        return "Many spots barely stand out from noise or neighbours. Others may be missed: try a higher sensitivity.";
    }

    /** A pixel of 1 at the peak of each spot, on 0. */
    public GreyImage points() {
        return drawn((rows, window) -> {
            for (Spot spot : spots) {
                Box peak = peak(spot).within(window);
                if (peak != null) rows[peak.rowIn(window, 0)][peak.x - window.x] = 1;
            }
        });
    }

    private GreyImage drawn(BiConsumer<float[][], Box> painter) {
        Chain<Volume> drawing = Chain.of(image).then(shape -> Reach.NONE, (like, block) -> {
            float[][] rows = new float[like.rowCount()][like.width];
            painter.accept(rows, block.window);
            return like.withHolesAs(0).withUnit(() -> 1).adopt(rows);
        });
        return VolumeImg.wrap(Chain.result(drawing), interval);
    }

    private void paintPatches(float[][] rows, Box window) {
        for (int number = 1; number <= spots.size(); number++) {
            Spot spot = spots.get(number - 1);
            Box box = peak(spot).grown((int) radius + 1, (int) slices + 1).within(window);
            for (int r = 0; box != null && r < box.height * box.depth; r++) {
                float[] row = rows[box.rowIn(window, r)];
                int y = box.y + r % box.height;
                int z = box.z + r / box.height;
                for (int x = box.x; x < box.endX(); x++) {
                    int rival = Labels.numberOf(row[x - window.x]);
                    double limit = rival == 0 ? 1 : distance(spots.get(rival - 1), x, y, z);
                    if (distance(spot, x, y, z) < limit) row[x - window.x] = Labels.labelOf(number);
                }
            }
        }
    }

    private static Box peak(Spot spot) {
        return new Box((int) Math.round(spot.x), (int) Math.round(spot.y), (int) Math.round(spot.z), 1, 1, 1);
    }

    /** Its square, in radii of the patch. */
    private double distance(Spot spot, int x, int y, int z) {
        double dx = (x - spot.x) / radius;
        double dy = (y - spot.y) / radius;
        double dz = (z - spot.z) / slices;
        return dx * dx + dy * dy + dz * dz;
    }
}
