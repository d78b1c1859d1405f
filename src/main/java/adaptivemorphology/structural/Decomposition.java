package adaptivemorphology.structural;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.ArrayList;
import java.util.List;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * An image as f = c + s + Σ tₙ (Angulo and Velasco-Forero, 2011): a constant, a structure, and the texture that each
 * level of a pyramid removes from the one before. It never changes, and any number of threads may read it.
 *
 * <pre>new Decomposition(image, new LevellingPyramid(2, 2, 8)).cartoon()</pre>
 */
public final class Decomposition {
    private final Interval interval;
    private final Raster f;
    private final Raster cartoon;
    private final List<Raster> textures = new ArrayList<>();

    public Decomposition(RandomAccessibleInterval<? extends RealType<?>> image, LevellingPyramid pyramid) {
        interval = new FinalInterval(image);
        f = VolumeImg.raster(image).kept();
        cartoon = Textures.forEach(f, pyramid, (texture, scale) -> textures.add(texture));
    }

    /** c, the mean of the cartoon. */
    public double constant() {
        return Survey.mean(cartoon);
    }

    /** s, the cartoon minus its mean. */
    public GreyImage structure() {
        return VolumeImg.wrap(Pointwise.plus(cartoon, -constant()), interval);
    }

    /** c + s, the last level of the pyramid. */
    public GreyImage cartoon() {
        return VolumeImg.wrap(cartoon, interval);
    }

    /** The tₙ, from fine to coarse. */
    public List<GreyImage> textures() {
        return VolumeImg.wrap(textures, interval);
    }

    /** Σ tₙ. */
    public GreyImage texture() {
        return VolumeImg.wrap(Pointwise.difference(f, cartoon), interval);
    }

    /** c + s + Σ gainₙ · tₙ, with one gain for each scale, from fine to coarse. */
    public GreyImage equalized(double... gains) {
        if (gains.length != textures.size()) {
            throw new IllegalArgumentException(
                    "There are " + gains.length + " gains for " + textures.size() + " scales. Give one for each.");
        }
        // Starting from f, gains of 1 give it back exactly.
        Raster sum = f;
        for (int n = 0; n < gains.length; n++) {
            Limits.inRange("Each gain", gains[n], -Limits.NUMBER, Limits.NUMBER);
            if (gains[n] != 1) sum = Pointwise.weighted(sum, 1, textures.get(n), (float) (gains[n] - 1));
        }
        return VolumeImg.wrap(sum, interval);
    }
}
