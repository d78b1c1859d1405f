package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.options.internal.Configurable;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Options;
import ij.ImagePlus;
import ij.Prefs;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * A command whose {@code @Parameter} fields are the only list of its options. It checks them itself, shows nothing,
 * and throws an {@link IllegalArgumentException} with a message for users if it cannot run.
 */
public abstract class MorphologyCommand implements Command, Configurable {
    /** By number of threads, for all commands. Idle threads end by themselves. */
    private static final Map<Integer, TaskExecutor> EXECUTORS = new ConcurrentHashMap<>();

    /** The main result; null if the command only measures. */
    @Parameter(type = ItemIO.OUTPUT)
    private ImagePlus resultImage;

    /** All result images, the main one first. */
    @Parameter(type = ItemIO.OUTPUT)
    private List<ImagePlus> resultImages;

    /** Null if the command measures nothing. */
    @Parameter(type = ItemIO.OUTPUT)
    private ResultsTable resultTable;

    private final Map<String, ImagePlus> parts = new LinkedHashMap<>();
    private Options options;

    /** The name in the menu, without the dots. */
    @Override
    public final String label() {
        return getClass().getAnnotation(Plugin.class).label();
    }

    /** One sentence on what the command is for. */
    public final String description() {
        return getClass().getAnnotation(Plugin.class).description();
    }

    public final Options options() {
        if (options == null) options = new Options(this);
        return options;
    }

    /** The line of a macro that runs the command as it is set up. */
    public final String macroLine() {
        String text = options().text().replace("\\", "\\\\").replace("\"", "\\\"");
        return "run(\"" + label() + "...\", \"" + text + "\");";
    }

    /** A new command with the same options, and no image or results. */
    public final MorphologyCommand copy() {
        MorphologyCommand copy = Catalog.create(getClass());
        for (Option option : options().all()) copy.options().get(option.key).copy(option);
        return copy;
    }

    @Override
    public final void run() {
        parts.clear();
        resultTable = null;
        options().all().forEach(Option::validate);
        try {
            Parallelization.runWithExecutor(executor(), this::execute);
        } catch (OutOfMemoryError e) {
            parts.clear();
            throw new IllegalArgumentException("Java ran out of memory. " + Heap.remedy("use a smaller image"), e);
        }
        resultImages = new ArrayList<>(parts.values());
        resultImage = resultImages.isEmpty() ? null : resultImages.get(0);
    }

    private static TaskExecutor executor() {
        return EXECUTORS.computeIfAbsent(Prefs.getThreads(), TaskExecutors::numThreads);
    }

    /** The result images by the name of their part, the main one first. A lone result has the empty name. */
    public final Map<String, ImagePlus> results() {
        return Collections.unmodifiableMap(parts);
    }

    public final ResultsTable table() {
        return resultTable;
    }

    /** Does the work, with valid options, on as many threads as ImageJ is set to use. */
    protected abstract void execute();

    protected final void addResult(String part, ImagePlus result) {
        parts.put(part, result);
    }

    protected final void setTable(ResultsTable table) {
        resultTable = table;
    }
}
