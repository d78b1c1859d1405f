package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The operators of a layout, written as they are defined. The runs of a quadric have their own test. */
record LiteralEllipses(EllipseChoice layout, Pixels shape, Profile profile, double time) {
    private static final int ALL = -1;

    Extremum gathering() {
        return profile == Profile.FLAT ? Extremum.MIN : Extremum.MAX;
    }

    Pixels apply(Pixels f, Extremum extremum) {
        return apply(f, extremum, ALL);
    }

    Pixels filter(Pixels f, Extremum first, Combination combination) {
        if (combination == Combination.UNION) return apply(apply(f, first), first.opposite());
        return IntStream.range(0, layout.ranks.length)
                .mapToObj(rank -> apply(apply(f, first, rank), first.opposite(), rank))
                .reduce((a, b) -> a.combine(b, first == Extremum.MIN ? Math::max : Math::min))
                .orElseThrow();
    }

    private Pixels apply(Pixels f, Extremum extremum, int rank) {
        double[] out = f.values().clone();
        Tiling bounds = new Tiling(VolumeImg.read(shape.image()), 1, 1, 1, 1000);
        f.inside().forEach(p -> {
            for (Quadric form : forms(p, rank)) {
                form.forRuns(profile == Profile.FLAT ? 1 : 510 * time, bounds, (first, last, dy, dz, middle, least) -> {
                    for (int dx = first; dx <= last; dx++) {
                        int q = neighbour(p, dx, dy, dz);
                        if (q < 0) continue;
                        double depth =
                                profile == Profile.FLAT ? 0 : (least + form.xx * Math.pow(dx - middle, 2)) / 2 / time;
                        int to = extremum == gathering() ? p : q;
                        double offer = f.get(p + q - to) - extremum.sign * depth;
                        out[to] = extremum == Extremum.MAX ? Math.max(out[to], offer) : Math.min(out[to], offer);
                    }
                });
            }
        });
        return f.generate(p -> out[p]);
    }

    private List<Quadric> forms(int p, int rank) {
        List<Quadric> forms = new ArrayList<>();
        for (Layer layer : layout.ranks) {
            char number = layer.row(p / shape.width())[shape.x(p)];
            if (number != 0) forms.add(layout.table.ellipse(number, 1));
        }
        if (rank != ALL) return List.of(forms.get(rank < forms.size() ? rank : 0));
        return profile == Profile.FLAT
                ? forms
                : List.of(forms.stream().reduce(Quadric::plus).orElseThrow());
    }

    private int neighbour(int p, int dx, int dy, int dz) {
        int x = shape.x(p) + dx;
        int y = shape.y(p) + dy;
        int z = shape.z(p) + dz;
        if (x < 0 || x >= shape.width() || y < 0 || y >= shape.height() || z < 0 || z >= shape.depth()) return -1;
        int q = (z * shape.height() + y) * shape.width() + x;
        return Double.isFinite(shape.get(q)) ? q : -1;
    }
}
