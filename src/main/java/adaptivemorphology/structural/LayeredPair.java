package adaptivemorphology.structural;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Applies a fixed pair to each layer at that layer's scale, and sums the results. */
final class LayeredPair implements DualPair {
    private final LevellingPyramid pyramid;
    private final IntFunction<DualPair> ofScale;
    private final DualPair coarsest;

    LayeredPair(LevellingPyramid pyramid, IntFunction<DualPair> ofScale) {
        this.pyramid = pyramid;
        this.ofScale = ofScale;
        int[] scales = pyramid.scales();
        coarsest = ofScale.apply(scales[scales.length - 1]);
    }

    @Override
    public Volume apply(Volume f, Extremum extremum) {
        return sumOverLayers(f, (pair, layer) -> new Volume[] {pair.apply(layer, extremum)})[0];
    }

    @Override
    public Volume[] erodeAndDilate(Volume f) {
        return sumOverLayers(f, DualPair::erodeAndDilate);
    }

    @Override
    public Volume filter(Volume f, Extremum first) {
        return sumOverLayers(f, (pair, layer) -> new Volume[] {pair.filter(layer, first)})[0];
    }

    @Override
    public List<DualPair> sizes() {
        List<DualPair> pairs = new ArrayList<>();
        for (int scale : pyramid.scales()) pairs.add(new LayeredPair(pyramid.endingAt(scale), ofScale));
        return pairs;
    }

    private Volume[] sumOverLayers(Volume f, BiFunction<DualPair, Volume, Volume[]> operator) {
        List<Volume> sums = new ArrayList<>();
        Volume cartoon = Textures.forEach(
                f, pyramid, (texture, scale) -> add(operator.apply(ofScale.apply(scale), texture), sums));
        // c + ψ(s) = ψ(c + s), since all four operators commute with adding a constant.
        add(operator.apply(coarsest, cartoon), sums);
        return sums.toArray(new Volume[0]);
    }

    private static void add(Volume[] terms, List<Volume> sums) {
        for (int i = 0; i < terms.length; i++) {
            if (i == sums.size()) sums.add(terms[i]);
            else sums.set(i, Pointwise.sum(sums.get(i), terms[i]));
        }
    }
}
