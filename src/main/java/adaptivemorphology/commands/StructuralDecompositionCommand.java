package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.structural.Decomposition;
import java.util.ArrayList;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Makes a {@link Decomposition}. */
@Plugin(
        type = Command.class,
        label = "Structural Decomposition",
        description = "Splits an image into a cartoon and a texture for each scale.",
        visible = false,
        headless = true)
public final class StructuralDecompositionCommand extends PyramidCommand {
    private static final String LAYERS = "Layers";

    @Parameter(
            label = "Output",
            description = "The cartoon, then the textures from fine to coarse, or their sum. All add up to the image.",
            choices = {LAYERS, "Cartoon and texture"},
            persist = false)
    @Essential
    private String output = LAYERS;

    @Override
    protected List<Level> levels() {
        List<Level> levels = new ArrayList<>();
        levels.add(new Level("cartoon", Kind.GREY));
        if (output.equals(LAYERS)) levels.addAll(levelPerScale("texture", Kind.SIGNED));
        else levels.add(new Level("texture", Kind.SIGNED));
        return levels;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        Decomposition decomposition = new Decomposition(slab.image(), pyramid());
        List<GreyImage> images = new ArrayList<>();
        images.add(decomposition.cartoon());
        if (output.equals(LAYERS)) images.addAll(decomposition.textures());
        else images.add(decomposition.texture());
        return images;
    }
}
