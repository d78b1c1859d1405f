package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An image with no pixels, which only notes how far the local steps that made it have read. */
final class ReachMeter extends Raster {
    private final Reach reach;

    private ReachMeter(Raster like, Reach reach) {
        super(like);
        this.reach = reach;
    }

    static Reach of(Raster image, UnaryOperator<Raster> steps) {
        return Job.quietly(() -> ((ReachMeter) steps.apply(new ReachMeter(image, Reach.NONE))).reach);
    }

    /** Stands in for a pair of that size. */
    static DualPair pair(double size, DoubleFunction<Reach> ofSize) {
        return new DualPair() {
            @Override
            public Raster apply(Raster f, Extremum extremum) {
                return f.local(shape -> ofSize.apply(size), UnaryOperator.identity());
            }

            @Override
            public List<DualPair> sizes() {
                return DualPair.upTo("size", Math.ceil(size), n -> pair(n, ofSize));
            }
        };
    }

    @Override
    public List<Raster> local(
            Function<Raster, Reach> more,
            List<Raster> others,
            int results,
            Function<? super Block, List<Raster>> step) {
        Reach before = reach;
        for (Raster other : others) before = before.max(((ReachMeter) other).reach);
        return Collections.nCopies(results, new ReachMeter(this, before.plus(more.apply(this))));
    }

    @Override
    public Raster kept() {
        return this;
    }

    @Override
    public Volume read(Box box) {
        throw new IllegalStateException("A derived operation must be made of local steps.");
    }
}
