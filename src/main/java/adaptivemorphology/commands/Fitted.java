package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.auto.AutoFilter;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Names;
import java.util.Collections;
import java.util.List;

/** What the Auto commands share: one recipe for each channel, and a report of what it measured. */
final class Fitted {
    static final String PIXELS = " pixels";

    private Fitted() {}

    /** The key is that of the option which the recipe measures. */
    static List<GreyImage> apply(AutoFilter filter, Slab slab, String key, String unit) {
        Recipe recipe = slab.estimate(key, filter::fit);
        slab.report(key, Names.of(recipe.measured()) + unit);
        return Collections.singletonList(recipe.apply(slab.image(), slab::doubt));
    }
}
