package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Spelling;
import adaptivemorphology.structural.Decomposition;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link Decomposition#equalized}. */
@Plugin(
        type = Command.class,
        label = "Scale Equalizer",
        description = "Strengthens or weakens details scale by scale, without halos.",
        visible = false,
        headless = true)
public final class ScaleEqualizerCommand extends PyramidCommand {
    private static final String NEUTRAL = "1,1,1,1";

    @Parameter(
            label = "Gains",
            description = "One factor for each scale, from fine to coarse, with commas between them. 0 removes a"
                    + " scale, 1 keeps it, 2 doubles it.",
            persist = false)
    @Essential
    private String gains = NEUTRAL;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        double[] factors = factors();
        return Collections.singletonList(new Decomposition(slab.image(), pyramid()).equalized(factors));
    }

    private double[] factors() {
        int[] scales = pyramid().scales();
        String[] words = gains.trim().split("\\s*[,;]\\s*|\\s+");
        // The default suits any number of scales.
        if (gains.equals(NEUTRAL))
            words = Collections.nCopies(scales.length, "1").toArray(new String[0]);
        if (gains.contains(",") && gains.trim().matches(".*(;|\\d\\s+[-+.\\d]).*")) {
            throw new IllegalArgumentException("gains \"" + gains + "\" mixes commas with other separators. Write"
                    + " decimals with a point, as in 0.5,1,1.5,1.");
        }
        if (words.length != scales.length) {
            throw new IllegalArgumentException("gains has " + words.length + " values, but needs one for each of the "
                    + scales.length + " scales " + Arrays.toString(scales) + ".");
        }
        return Arrays.stream(words)
                .mapToDouble(word -> Spelling.number("Each gain", word))
                .toArray();
    }
}
