package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.cells.AutoSegmentCells;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.watershed.internal.Steps;
import ij.ImagePlus;
import java.util.function.DoubleFunction;

/** The steps that Auto Segment Cells and Auto Analyze Cells share. Each tells the slab its size and its doubt. */
final class CellSteps {
    private CellSteps() {}

    /** Dark walls may come with bright nuclei. So under a Dark polarity, nuclei are what is rarer. */
    static Recipe nucleiRecipe(Slab channel, Polarity polarity, double sensitivity) {
        Recipe recipe = channel.estimate(
                "nuclei",
                samples -> new AutoSegmentNuclei()
                        .polarity(polarity == Polarity.DARK ? rarer(samples) : polarity)
                        .sensitivity(sensitivity)
                        .fit(samples));
        channel.report("nuclei radius", Names.of(recipe.measured()) + Fitted.PIXELS);
        return recipe;
    }

    static int channelCount(ImagePlus image) {
        return image.getNChannels() * (image.getBitDepth() == 24 ? 3 : 1);
    }

    private static Polarity rarer(Samples samples) {
        Values values = new Values(samples.tiles(512, 1, 4));
        return values.mean() > values.quantile(0.5) ? Polarity.BRIGHT : Polarity.DARK;
    }

    static GreyImage nuclei(Recipe recipe, Slab channel) {
        return VolumeImg.wrap(
                VolumeImg.raster(recipe.apply(channel.image(), channel::doubt)).kept());
    }

    /** The nuclei may be null. */
    static GreyImage cells(AutoSegmentCells segmenter, Slab slab, GreyImage nuclei, double sensitivity) {
        AutoSegmentCells.Fit fit = slab.estimate("cells", samples -> segmenter.fit(samples, nuclei != null));
        if (fit.radius > 0 || nuclei == null) slab.report("radius", Names.of(fit.radius) + Fitted.PIXELS);
        slab.doubt(fit.doubt);
        DoubleFunction<Raster> cells = slab.beforeSensitivity(() -> fit.cells(
                VolumeImg.raster(slab.image()), nuclei == null ? null : Steps.asLabels(VolumeImg.raster(nuclei))));
        return VolumeImg.wrap(cells.apply(sensitivity));
    }
}
