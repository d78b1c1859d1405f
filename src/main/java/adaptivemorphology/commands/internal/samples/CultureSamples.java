package adaptivemorphology.commands.internal.samples;

import adaptivemorphology.core.internal.image.Volume;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageStatistics;
import ij.process.LUT;
import java.awt.Color;

/** The samples that show a {@link Culture}, with named channels, and their truths. */
public final class CultureSamples {
    private static final Color[] COLOURS = {Color.BLUE, Color.GREEN, Color.RED};

    private CultureSamples() {}

    /** The title holds "tissue" or "foci", and may end in "truth". */
    public static ImagePlus open(String title) {
        if (title.contains("tissue")) {
            Culture tissue = Culture.tissue(384, 1);
            if (title.endsWith("truth")) return Specimen.toImage(title, tissue.cellLabels());
            return composite(title, "Nuclei,Membranes", tissue.nuclei(), tissue.membranes());
        }
        Culture dish = Culture.dish(640, 1);
        return title.endsWith("truth")
                ? composite(title, "Nuclei,Cells,Foci", dish.nucleusLabels(), dish.cellLabels(), dish.focusPoints())
                : composite(title, "Nuclei,Cytoplasm,Foci", dish.nuclei(), dish.cytoplasm(), dish.foci());
    }

    private static ImagePlus composite(String title, String names, Volume... planes) {
        ImagePlus image = Specimen.toImage(title, planes[0]);
        ImageStack stack = new ImageStack(image.getWidth(), image.getHeight());
        for (int c = 0; c < planes.length; c++) {
            stack.addSlice(
                    names.split(",")[c], Specimen.toImage(title, planes[c]).getProcessor());
        }
        image.setStack(stack, planes.length, 1, 1);
        CompositeImage composite = new CompositeImage(image, IJ.COMPOSITE);
        for (int c = 0; c < planes.length; c++) {
            ImageStatistics values = stack.getProcessor(c + 1).getStats();
            LUT lut = LUT.createLutFromColor(COLOURS[c]);
            lut.min = values.min;
            // The foci must show through the cytoplasm.
            lut.max = values.max * (planes.length > 2 && c == 1 ? 2 : 1);
            composite.setChannelLut(lut, c + 1);
        }
        return composite;
    }
}
