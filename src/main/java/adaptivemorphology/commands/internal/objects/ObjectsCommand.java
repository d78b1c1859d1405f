package adaptivemorphology.commands.internal.objects;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;

/** A command whose image holds objects: labels, or a mask. */
public abstract class ObjectsCommand extends ImageCommand {
    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected double bytesPerPixel() {
        return 28;
    }

    protected final GreyImage objects(Slab slab) {
        if (image().getBitDepth() == 24) throw Census.notLabels("image");
        return Census.labels(slab, substitute() == null ? null : image(), "image");
    }
}
