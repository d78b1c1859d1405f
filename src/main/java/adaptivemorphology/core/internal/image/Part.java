package adaptivemorphology.core.internal.image;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The block on which this thread is running a local step, and what its surveys have found in all blocks so far. */
public final class Part {
    private static final ThreadLocal<Part> CURRENT = new ThreadLocal<>();

    private final Box window;
    private final Box core;
    private final Iterator<long[]> answers;

    /** The window is what the step is given; the core is the part of it that counts. */
    public Part(Box window, Box core, List<long[]> answers) {
        this.window = window;
        this.core = core;
        this.answers = answers.iterator();
    }

    public <T> T run(Supplier<T> step) {
        Part outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return step.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Where the step's block lies in the whole image; null outside a step. */
    public static Box window() {
        Part part = CURRENT.get();
        return part == null ? null : part.window;
    }

    /** Where an image lies in the whole, if it is a step's block; else its own bounds. */
    public static Box placeOf(Raster image) {
        return covers(image) ? window() : image.bounds();
    }

    static boolean covers(Raster image) {
        Box box = window();
        return box != null && box.width == image.width && box.height == image.height && box.depth == image.depth;
    }

    /** The summary of the whole image, from a function that gives that of a box in this one. */
    static long[] answer(Raster image, Summary.Merge merge, Function<Box, long[]> summaryOfBox) {
        if (!covers(image)) return summaryOfBox.apply(image.bounds());
        Part part = CURRENT.get();
        if (part.answers.hasNext()) return part.answers.next().clone();
        throw new Question(merge, summaryOfBox.apply(part.core.relativeTo(part.window)));
    }

    /** Ends a step at a survey that has no answer yet. The runner merges those of all blocks, and runs it again. */
    public static final class Question extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final Summary.Merge merge;
        public final long[] summary;

        Question(Summary.Merge merge, long[] summary) {
            super(null, null, false, false);
            this.merge = merge;
            this.summary = summary;
        }
    }
}
