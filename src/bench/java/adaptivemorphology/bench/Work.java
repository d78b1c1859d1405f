package adaptivemorphology.bench;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.core.internal.settings.Names;
import java.util.List;

/** A row of the table of targets: it should be {@code target} times as fast as its yardstick. */
record Work(String name, Call call, double target, Call yardstick) {
    static final Call MAXIMUM = new Call("Maximum", "radius=10");
    static final Call MEDIAN = new Call("Median", "radius=5");
    static final Call DILATION = new Call("Fixed Element Filter", "operation=Dilation");
    static final Call LEVELLING = new Call("Levelling", "marker=Gaussian size=4");
    static final Call PDE = new Call("Graph PDE Morphology", "operation=Dilation");
    static final Call MEDIAN_OF_AMOEBA = new Call("Amoeba Filter", "operation=Median");

    static final List<Work> ALL = List.of(
            new Work("disk dilation, r = 10", DILATION.with("element=Disk radius=10"), 15, MAXIMUM),
            new Work("hexagon dilation, r = 10", DILATION.with("element=Hexagon radius=10"), 20, MAXIMUM),
            new Work("square dilation, r = 10", DILATION.with("element=Square radius=10"), 20, MAXIMUM),
            new Work("parabolic dilation, n = 10", DILATION.with("element=Parabola radius=10"), 4, MAXIMUM),
            new Work(
                    "ASF by squares, 1…8",
                    new Call("Fixed Element Filter", "operation=ASF element=Square radius=8"),
                    1.5,
                    MAXIMUM),
            new Work("standard levelling, Gaussian σ = 4", LEVELLING, 2, MAXIMUM),
            new Work("bilevelling, Gaussian σ = 4", new Call("Bilevelling", LEVELLING.options()), 1, MAXIMUM),
            new Work("toggle, k = 10", new Call("Toggle Simplify", "iterations=10"), 3, MAXIMUM),
            new Work("graph PDE dilation", PDE, 1.5, MAXIMUM),
            new Work("structurally adaptive opening, 2:2:8", new Call("Structurally Adaptive Filter", ""), 1, MEDIAN),
            new Work("amoeba erosion, r = 5", new Call("Amoeba Filter", "operation=Erosion"), 3, MEDIAN),
            new Work("amoeba median, r = 5", MEDIAN_OF_AMOEBA, 1, MEDIAN),
            new Work("oriented ellipses, Averaged", new Call("Oriented Ellipse Filter", ""), 1, MEDIAN),
            new Work("nonlocal dilation", PDE.with("graph=Nonlocal"), 0.2, MEDIAN),
            new Work("micro-viscous opening", new Call("Micro-viscous Filter", ""), 0, MAXIMUM),
            new Work("graph amoeba opening", new Call("Graph Amoeba Filter", ""), 0, MEDIAN),
            new Work("bilateral opening", new Call("Bilateral Morphology", ""), 0, MEDIAN));

    /** What other choices than the defaults cost. */
    static final List<Call> SETTINGS = List.of(
            MEDIAN_OF_AMOEBA.with("radius=5"),
            MEDIAN_OF_AMOEBA.with("radius=10"),
            MEDIAN_OF_AMOEBA.with("radius=20"),
            new Call("Graph Amoeba Filter", "graph=Grid hops=4"),
            PDE.with("graph=Diamond"),
            PDE.with("graph=Hexagonal"),
            PDE.with("graph=Square"),
            PDE.with("graph=Radius"),
            new Call("Oriented Ellipse Filter", "field=Multiple"),
            new Call("Oriented Ellipse Filter", "field=Tensor"),
            new Call("Oriented Ellipse Filter", "field=ASGVF"),
            new Call("Oriented Ellipse Filter", "profile=Quadratic"),
            new Call("Oriented Ellipse Filter", "profile=Geodesic"));

    String goal() {
        return target == 0 ? "none" : Names.of(target);
    }

    /** The commands that need neither labels nor a second image. */
    static List<String> onOneGreyImage() {
        return Catalog.imageCommandLabels().stream()
                .filter(label -> !label.matches(".* Objects|Compare.*|Marker.*"))
                .toList();
    }
}
