package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.cells.AutoSegmentCells;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.watershed.internal.Steps;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The nuclei and cells of a slab, for Auto Segment Cells and Auto Analyze Cells. */
final class CellSteps {
    /** Null if no channel shows them. */
    GreyImage nuclei;
    /** In pixels; 0 if none were found. */
    double nucleusRadius;

    private double cellRadius;
    private DoubleFunction<Raster> cells;
    /** A preview keeps this object while the sensitivity moves, so it must tell these again each time. */
    private final List<String> doubts = new ArrayList<>();

    private CellSteps() {}

    /** Finds only the nuclei. */
    static CellSteps ofNuclei(Slab dna, Polarity polarity, double sensitivity) {
        CellSteps steps = new CellSteps();
        steps.findNuclei(dna, polarity, sensitivity);
        return steps.told(dna, null);
    }

    /** Finds the cells at all sensitivities. The channel of the nuclei may be null. */
    static CellSteps ofCells(Slab slab, AutoSegmentCells segmenter, Slab dna, Polarity polarity) {
        return slab.beforeSensitivity(() -> {
                    CellSteps steps = new CellSteps();
                    if (dna != null) steps.findNuclei(dna, polarity, 1);
                    steps.findCells(slab, segmenter);
                    return steps;
                })
                .told(dna, slab);
    }

    GreyImage cells(double sensitivity) {
        return VolumeImg.wrap(cells.apply(sensitivity));
    }

    static int channelCount(ImagePlus image) {
        return image.getNChannels() * (image.getBitDepth() == 24 ? 3 : 1);
    }

    /** Dark walls may come with bright nuclei. So under a Dark polarity, nuclei are what is rarer. */
    private void findNuclei(Slab dna, Polarity polarity, double sensitivity) {
        Recipe recipe = dna.estimate(
                "nuclei",
                samples -> new AutoSegmentNuclei()
                        .polarity(polarity == Polarity.DARK ? rarer(samples) : polarity)
                        .sensitivity(sensitivity)
                        .fit(samples));
        nucleusRadius = recipe.measured();
        nuclei = VolumeImg.wrap(
                VolumeImg.raster(recipe.apply(dna.image(), doubts::add)).kept());
    }

    private static Polarity rarer(Samples samples) {
        Values values = new Values(samples.tiles(512, 1, 4));
        return values.mean() > values.quantile(0.5) ? Polarity.BRIGHT : Polarity.DARK;
    }

    private void findCells(Slab slab, AutoSegmentCells segmenter) {
        Labels seeds = nuclei == null ? null : Steps.asLabels(VolumeImg.raster(nuclei));
        if (seeds != null && seeds.count == 0) {
            cells = any -> seeds.image;
            return;
        }
        AutoSegmentCells.Fit fit = slab.estimate("cells", samples -> segmenter.fit(samples, seeds != null));
        cellRadius = fit.radius;
        doubts.add(fit.doubt);
        cells = fit.cells(VolumeImg.raster(slab.image()), seeds);
    }

    private CellSteps told(Slab dna, Slab slab) {
        if (dna != null) dna.report("nuclei radius", Names.of(nucleusRadius) + Fitted.PIXELS);
        if (dna == null || cellRadius > 0) slab.report("radius", Names.of(cellRadius) + Fitted.PIXELS);
        doubts.forEach((dna == null ? slab : dna)::doubt);
        return this;
    }
}
