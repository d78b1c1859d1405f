package adaptivemorphology.structural;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Applies a fixed pair to each layer at that layer's scale, and sums the results. */
final class LayeredPair implements DualPair {
    private final LevellingPyramid pyramid;
    private final IntFunction<FixedPair> ofScale;
    private final FixedPair coarsest;

    LayeredPair(LevellingPyramid pyramid, IntFunction<FixedPair> ofScale) {
        this.pyramid = pyramid;
        this.ofScale = ofScale;
        int[] scales = pyramid.scales();
        coarsest = ofScale.apply(scales[scales.length - 1]);
    }

    @Override
    public Raster apply(Raster f, Extremum extremum) {
        return sumOverLayers(f, extremum == Extremum.MIN ? Operation.EROSION : Operation.DILATION)[0];
    }

    @Override
    public Raster[] erodeAndDilate(Raster f) {
        return sumOverLayers(f, Operation.EROSION, Operation.DILATION);
    }

    @Override
    public Raster filter(Raster f, Extremum first) {
        return sumOverLayers(f, first == Extremum.MIN ? Operation.OPENING : Operation.CLOSING)[0];
    }

    @Override
    public List<DualPair> sizes() {
        List<DualPair> pairs = new ArrayList<>();
        for (int scale : pyramid.scales()) pairs.add(new LayeredPair(pyramid.endingAt(scale), ofScale));
        return pairs;
    }

    private Raster[] sumOverLayers(Raster f, Operation... operations) {
        Raster[] sums = new Raster[operations.length];
        Raster cartoon =
                Textures.forEach(f, pyramid, (texture, scale) -> add(ofScale.apply(scale), texture, operations, sums));
        // c + ψ(s) = ψ(c + s), since all four operators commute with adding a constant.
        add(coarsest, cartoon, operations, sums);
        return sums;
    }

    private static void add(FixedPair pair, Raster layer, Operation[] operations, Raster[] sums) {
        Job.Steps steps = Job.steps(operations.length);
        for (int i = 0; i < sums.length; i++) {
            Operation operation = operations[i];
            Raster term = steps.next(() -> pair.step(operation, layer));
            sums[i] = sums[i] == null ? term : Pointwise.sum(sums[i], term);
        }
    }
}
