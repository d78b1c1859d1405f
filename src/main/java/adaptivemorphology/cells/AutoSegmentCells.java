package adaptivemorphology.cells;

import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.watershed.internal.Steps;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Finds whole cells from a stain of their walls or of their cytoplasm. Cells meet with no line between them, and empty
 * space is 0. Setters change the segmenter and return it.
 *
 * <pre>new AutoSegmentCells().apply(membranes)
 * new AutoSegmentCells().stain(Stain.CYTOPLASM).apply(actin, new AutoSegmentNuclei().apply(dna))</pre>
 */
public final class AutoSegmentCells {

    /** Noise alone gives walls up to this strength. */
    private static final double WEAKEST_WALLS = 1.77;
    /** Nuclei show faint walls inside them. So cells that cover less of the image need walls as strong as this. */
    private static final double SPARSE = 0.3;

    private static final double CLEAR_WALLS = 2.55;
    /** The count is in doubt if this share of the regions is lost around the stop. */
    private static final double UNSTABLE = 0.35;
    /** The cytoplasm's outline is in doubt if its threshold explains less of the variance. Noise alone gives 0.64. */
    private static final double UNSEPARATED = 0.7;

    private Stain stain = Stain.MEMBRANE;
    private double radius;
    private Polarity polarity = Polarity.BRIGHT;
    private double sensitivity = 1;

    /** Membrane by default. */
    public AutoSegmentCells stain(Stain value) {
        stain = Objects.requireNonNull(value, "stain");
        return this;
    }

    /** That of a typical cell, in pixels. At 0, the default, it is measured. */
    public AutoSegmentCells radius(double pixels) {
        radius = Limits.inRange("radius", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** That of the stain; Bright by default. */
    public AutoSegmentCells polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** Above 1, the default, fainter walls or dimmer cytoplasm count. */
    public AutoSegmentCells sensitivity(double value) {
        sensitivity = Limits.inRange("sensitivity", value, 1.0 / AutoSegmentNuclei.KEENEST, AutoSegmentNuclei.KEENEST);
        return this;
    }

    /** Measures the image, and numbers its cells from 1. */
    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        Raster raster = VolumeImg.raster(image);
        return VolumeImg.wrap(fit(Samples.of(raster), false).cells(raster, null).apply(sensitivity), image);
    }

    /** One cell for each nucleus, under its label. The nuclei are whole numbers from 1 on, with 0 between them. */
    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> nuclei) {
        Raster raster = VolumeImg.raster(image);
        Labels seeds = Steps.asLabels(raster.requireSameSize(VolumeImg.raster(nuclei), "image of nuclei"));
        return VolumeImg.wrap(fit(Samples.of(raster), true).cells(raster, seeds).apply(sensitivity), image);
    }

    /** For the commands, which sample whole series. */
    public Fit fit(Samples samples, boolean withNuclei) {
        Scene scene = new Scene(samples, polarity);
        return stain == Stain.MEMBRANE ? fitWalls(samples, scene) : fitBodies(samples, scene, withNuclei);
    }

    private Fit fitWalls(Samples samples, Scene scene) {
        WallSurvey survey = WallSurvey.of(samples, scene);
        if (radius == 0 && (survey.radius == 0 || survey.strength < WEAKEST_WALLS)) {
            return new Fit(
                    0,
                    "No cell walls were found. Check stain and polarity, or set radius.",
                    (image, nuclei) -> any -> nuclei != null ? nuclei.image : nothing(image));
        }
        double size = radius > 0 ? radius : Math.round(10 * survey.radius) / 10.0;
        Tissue tissue = new Tissue(samples, new Walls(scene, survey.sigma, Walls.WIDEST, samples.shape()), size);

        return new Fit(
                size,
                doubtOf(survey, tissue.stop, samples),
                (image, nuclei) -> nuclei == null ? tissue.cells(image) : tissue.cells(image, nuclei));
    }

    private String doubtOf(WallSurvey survey, Stop stop, Samples samples) {
        if (survey.cover < SPARSE && survey.strength < CLEAR_WALLS)
            return "Walls are faint and rare. If this channel shows nuclei or cell bodies, change channels or stain.";
        Polarity opposite = polarity == Polarity.DARK ? Polarity.BRIGHT : Polarity.DARK;
        if (survey.isWeakerThan(new Scene(samples, opposite)))
            return "The walls look stronger with polarity " + opposite + ".";
        if (stop.loss <= UNSTABLE) return "";
        return "Walls hardly stand out from the texture. Check channel and polarity, and try other sensitivities.";
    }

    private static Raster nothing(Raster image) {
        return Steps.each(image, f -> PerPixel.map(f.withHolesAs(0), value -> 0));
    }

    /** Without nuclei, the bright middle of each cell stands in for one. */
    private Fit fitBodies(Samples samples, Scene scene, boolean withNuclei) {
        Bodies bodies = new Bodies(samples, scene);
        Recipe middles = withNuclei
                ? null
                : new AutoSegmentNuclei().radius(radius).polarity(polarity).fit(samples);
        double size = withNuclei ? radius : middles.measured();
        String doubt =
                "The cytoplasm hardly differs from the ground, so the cells' outer edges depend on the sensitivity.";
        return new Fit(size, bodies.separation < UNSEPARATED ? doubt : "", (image, nuclei) -> {
            Labels seeds = withNuclei ? nuclei : Steps.asLabels(VolumeImg.raster(middles.apply(VolumeImg.wrap(image))));
            if (seeds.count == 0) return any -> seeds.image;
            Seeds near = new Seeds(seeds, size);
            return level -> bodies.cells(image, near, level);
        });
    }

    /** A segmenter with its values measured. It never changes, and any number of threads may apply it. */
    public static final class Fit {
        /** In pixels, measured or given; 0 if there are no cells, or if each image's nuclei tell it. */
        public final double radius;
        /** Why the cells may be wrong; empty if nothing speaks against them. */
        public final String doubt;

        private final BiFunction<Raster, Labels, DoubleFunction<Raster>> steps;

        private Fit(double radius, String doubt, BiFunction<Raster, Labels, DoubleFunction<Raster>> steps) {
            this.radius = radius;
            this.doubt = doubt;
            this.steps = steps;
        }

        /** The labels as a function of the sensitivity. With walls, that function only relabels. Nuclei may be null. */
        public DoubleFunction<Raster> cells(Raster image, Labels nuclei) {
            return steps.apply(image, nuclei);
        }
    }
}
