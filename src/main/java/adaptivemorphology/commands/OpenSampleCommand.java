package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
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
        description = "Opens a photograph or a phantom to try the filters on.",
        visible = false,
        headless = true)
public final class OpenSampleCommand extends MorphologyCommand {
    @Parameter(
            label = "Sample",
            description = "The first four are photographs; the others are phantoms with a known truth.",
            choices = {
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
    private String sample = "Camera";

    @Override
    protected void execute() {
        String name = Spelling.slug(sample);
        try (InputStream file = Catalog.resource("test-images/" + name + ".png")) {
            addResult("", new ImagePlus(name, ImageIO.read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
