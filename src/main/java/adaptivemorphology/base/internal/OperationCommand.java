package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scijava.plugin.Parameter;

/** A command that offers the operations derived from a family's erosion and dilation. */
public abstract class OperationCommand extends FilterCommand {
    /** A subclass may set another default in its constructor. */
    @Parameter(
            label = "Operation",
            description = "What to make of the erosion and the dilation. An opening removes bright details, a closing"
                    + " dark ones; the top-hats keep just those details.",
            persist = false)
    @Essential
    protected String operation = Operation.OPENING.toString();

    @Parameter(
            label = "Edge threshold (grey units)",
            description = "Edges are kept where the gradient reaches this value, or half of it next to such places.",
            persist = false)
    @UsedWhen("operation=Edges")
    @Slider(from = 0, to = 255)
    @Essential
    private double threshold = MorphologicalFilter.DEFAULT_EDGE_THRESHOLD;

    /** The family's filter, set up from the options. */
    protected abstract MorphologicalFilter filter(Slab slab);

    /** Names of the family's own operations, which have grey results. Override {@link #compute} to run them. */
    protected List<String> ownOperations() {
        return Collections.emptyList();
    }

    /** False if the dilation can be below the erosion, or the opening above the image: differences are then signed. */
    protected boolean isOrdered() {
        return true;
    }

    /** The chosen operation; null if it is one of the family's own. */
    protected final Operation derivedOperation() {
        for (Operation derived : Operation.values()) {
            if (derived.toString().equals(operation)) return derived;
        }
        return null;
    }

    @Override
    public List<String> choicesOf(String key) {
        List<String> names = new ArrayList<>();
        if (!key.equals("operation")) return names;
        for (Operation derived : Operation.values()) names.add(derived.toString());
        names.addAll(ownOperations());
        return names;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return apply(filter(slab), slab.image());
    }

    /** The chosen operation, which must not be one of the family's own. */
    protected final List<GreyImage> apply(MorphologicalFilter filter, GreyImage input) {
        Operation derived = derivedOperation();
        return Collections.singletonList(
                derived == Operation.EDGES ? filter.edges(input, threshold) : filter.apply(derived, input));
    }

    @Override
    protected final List<Level> levels() {
        Operation derived = derivedOperation();
        if (derived == Operation.EDGES) return Level.single(Kind.MASK);
        if (derived == Operation.LAPLACIAN) return Level.single(Kind.SIGNED);
        boolean difference = derived == Operation.GRADIENT
                || derived == Operation.WHITE_TOP_HAT
                || derived == Operation.BLACK_TOP_HAT;
        return Level.single(!difference ? Kind.GREY : isOrdered() ? Kind.DIFFERENCE : Kind.SIGNED);
    }

    /** The bytes per pixel that the operation holds besides the input and result of one erosion or dilation. */
    protected final double bytesOfOperation() {
        Operation derived = derivedOperation();
        if (derived == null || derived == Operation.EROSION || derived == Operation.DILATION) return 0;
        if (derived == Operation.EDGES) return 22;
        return derived.compareTo(Operation.BLACK_TOP_HAT) <= 0 ? 4 : 16;
    }
}
