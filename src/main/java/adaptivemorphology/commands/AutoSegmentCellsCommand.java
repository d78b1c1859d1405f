package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.cells.AutoSegmentCells;
import adaptivemorphology.cells.Stain;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoSegmentCells}, with the nuclei of another channel if one is named. */
@Plugin(
        type = Command.class,
        label = "Auto Segment Cells",
        description = "Labels whole cells from a stain of their walls or their cytoplasm.",
        visible = false,
        headless = true)
public final class AutoSegmentCellsCommand extends FindingCommand {
    @Parameter(
            label = "Stain",
            description = "Membrane if the channel shows the cells' walls; Cytoplasm if it shows their bodies.",
            persist = false)
    @Essential
    private Stain stain = Stain.MEMBRANE;

    @Parameter(
            label = "Radius (pixels, 0 = measure)",
            description = "Half the width of a typical cell. Much smaller regions need stronger walls.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 0, to = 100)
    private double radius;

    @Parameter(
            label = "Nuclei channel (0 = none)",
            description = "With one, each nucleus gets one cell, under the number that Auto Segment Nuclei gives it.",
            persist = false)
    @Essential
    private int nucleiChannel;

    @Override
    public boolean folds(String key) {
        return key.equals("polarity");
    }

    /** Unless it is asked for, the channel of the nuclei is not taken for cells. */
    @Override
    protected String channels(String option) {
        int count = CellSteps.channelCount(image());
        if (nucleiChannel == 0 || !option.trim().isEmpty() || count == 1) return option;
        return IntStream.rangeClosed(1, count)
                .filter(channel -> channel != nucleiChannel)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoSegmentCells segmenter =
                new AutoSegmentCells().stain(stain).radius(radius).polarity(polarity);
        Slab dna = nucleiChannel > 0 ? slab.inChannel(nucleiChannel, "nuclei_channel") : null;
        return found(slab, CellSteps.ofCells(slab, segmenter, dna, polarity).cells(sensitivity), "cell");
    }

    @Override
    protected double bytesPerPixel() {
        return nucleiChannel > 0 || stain == Stain.CYTOPLASM ? 48 : 36;
    }
}
