package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.internal.samples.CultureSamples;
import adaptivemorphology.commands.internal.samples.Fibres;
import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Spelling;
import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens one of the images that come with the plugin. */
@Plugin(
        type = Command.class,
        label = "Open Sample",
        description = "Opens an image to try the commands on.",
        visible = false,
        headless = true)
public final class OpenSampleCommand extends MorphologyCommand {
    @Parameter(
            label = "Sample",
            description =
                    "The simulated ones are fluorescence, with blur, photon noise and uneven light. Retina to Text are"
                            + " photographs; the rest are phantoms with a known truth.",
            choices = {
                "Simulated nuclei",
                "Simulated nuclei 3D",
                "Simulated tissue",
                "Simulated tissue truth",
                "Simulated foci",
                "Simulated foci truth",
                "Simulated filaments",
                "Simulated network",
                "Simulated network truth",
                "Simulated network 3D",
                "Retina",
                "Camera",
                "Cell",
                "Brick",
                "Text",
                "Chequerboard",
                "Line grid",
                "Filaments",
                "Spots",
                "Spots truth"
            },
            persist = false)
    @Essential
    private String sample = "Camera";

    @Override
    protected void execute() {
        String name = Spelling.slug(sample);
        if (sample.matches("Simulated (tissue|foci).*")) addResult("", CultureSamples.open(name));
        else if (sample.contains("network")) addResult("", Fibres.open(name));
        else
            addResult(
                    "",
                    name.startsWith("simulated")
                            ? Specimen.toImage(name, specimen().noisy())
                            : stored(name));
    }

    private Specimen specimen() {
        if (sample.endsWith("filaments")) return Specimen.filaments(384);
        return sample.endsWith("3D") ? Specimen.nuclei(160, 24) : Specimen.nuclei(384, 1);
    }

    private static ImagePlus stored(String name) {
        try (InputStream file = Catalog.resource("test-images/" + name + (name.equals("retina") ? ".jpg" : ".png"))) {
            return new ImagePlus(name, ImageIO.read(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
