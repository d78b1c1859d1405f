package adaptivemorphology.structural;

import adaptivemorphology.core.internal.Extremum;
import adaptivemorphology.core.internal.Pair;
import adaptivemorphology.core.internal.Pointwise;
import adaptivemorphology.core.internal.Volume;
import adaptivemorphology.levelling.LevellingPyramid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Applies a fixed pair to each layer at that layer's scale, and sums the results. */
final class LayeredPair implements Pair {
    private final LevellingPyramid pyramid;
    private final IntFunction<Pair> ofScale;
    private final Pair coarsest;

    LayeredPair(LevellingPyramid pyramid, IntFunction<Pair> ofScale) {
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
        return sumOverLayers(f, Pair::erodeAndDilate);
    }

    @Override
    public Volume filter(Volume f, Extremum first) {
        return sumOverLayers(f, (pair, layer) -> new Volume[] {pair.filter(layer, first)})[0];
    }

    @Override
    public List<Pair> sizes() {
        List<Pair> pairs = new ArrayList<>();
        for (int scale : pyramid.scales()) pairs.add(new LayeredPair(pyramid.endingAt(scale), ofScale));
        return pairs;
    }

    private Volume[] sumOverLayers(Volume f, BiFunction<Pair, Volume, Volume[]> operator) {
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
