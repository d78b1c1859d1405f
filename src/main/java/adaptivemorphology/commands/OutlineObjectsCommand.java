package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.objects.internal.Shapes;
import adaptivemorphology.options.internal.Like;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Gives an image with the outlines of objects as its overlay. */
@Plugin(
        type = Command.class,
        label = "Outline Objects",
        description = "Draws the outlines of labelled objects over an image.",
        visible = false,
        headless = true)
public final class OutlineObjectsCommand extends ObjectsCommand {
    @Parameter(
            description = "The image to draw on; without one, the labels themselves.",
            required = false,
            autoFill = false,
            persist = false)
    @Like(MeasureObjectsCommand.class)
    private ImagePlus intensityImage;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.GREY);
    }

    @Override
    public boolean ignores(String key) {
        return super.ignores(key) || key.equals("channels");
    }

    @Override
    protected ImagePlus substitute() {
        return intensityImage;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        // Labels of one channel are drawn once, on all channels.
        boolean shared = image().getNChannels() == 1;
        if (!shared || slab.position().getOrDefault("Channel", 1).equals(1)) {
            Shapes shapes = new Shapes(VolumeImg.raster(objects(slab)).kept());
            slab.summarise("Count", shapes.size());
            Census.outline(slab, shapes, "object", (outline, z) -> slab.draw(Census.drawn(outline), z, shared));
        }
        return Collections.singletonList(slab.image());
    }
}
