package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Runs a plan block by block, with the images between its steps on disk. */
public class BlockRunner extends Planner {
    /** What blocks may take. The rest is for readers, writers and the collector. */
    private static final double SHARE_OF_HEAP = 0.6;

    private final Workspace workspace;
    private final int side;
    private final Crew crew;
    /** What may be read at any time, and so stays on disk to the end. */
    private final Set<Step> pinned = ConcurrentHashMap.newKeySet();

    private double bytesPerPixel;

    /** Blocks have that many pixels a side; with 0, as many as suit the step and the memory. */
    public BlockRunner(Workspace workspace, int side, Crew crew) {
        this.workspace = workspace;
        this.side = side;
        this.crew = crew;
    }

    /** Whether blocks have been asked for, even for an image that fits in memory. */
    public final boolean isRequired() {
        return side > 0 || crew != Crew.LOCAL;
    }

    /** Whether the image has gone by blocks. */
    public final boolean isStarted() {
        return workspace.isOpen();
    }

    /** A name for work outside the workspace, which a run that is taken up again must not count as done. */
    public final String inThisAttempt(String name) {
        return name + "-" + Long.toHexString(workspace.attempt);
    }

    /** Takes up the work: with that much heap free here, for a computation that needs so much for each pixel. */
    public final void start(double freeBytes, double perPixel) {
        double ofTask = crew.bytesPerTask();
        workspace.open(SHARE_OF_HEAP * (ofTask > 0 ? ofTask : freeBytes), ofTask > 0 ? 1 : Workers.threads());
        bytesPerPixel = perPixel;
    }

    @Override
    public final void finish(List<Raster> results) {
        List<Step> wanted = new ArrayList<>();
        for (Raster result : results) {
            if (result instanceof Planned) wanted.add(((Planned) result).step);
        }
        execute(wanted, true);
    }

    @Override
    final void prepare(Step step) {
        if (!pinned.contains(step) && !(step instanceof Step.Source)) execute(Collections.singletonList(step), false);
    }

    /** While the plan still grows, a later step may yet need any image. */
    private void execute(List<Step> wanted, boolean planIsComplete) {
        pinned.addAll(wanted);
        Schedule schedule = new Schedule(wanted, this::isOnDisk, step -> planIsComplete && !pinned.contains(step));
        workspace.requireRoom(schedule.peakBytes());
        Job.Steps progress = Job.steps(schedule.stored.size());
        for (Step step : schedule.order) {
            step.rehearse();
            if (schedule.stored.contains(step)) progress.run(() -> store(step));
            for (Step used : schedule.doneWithAfter(step)) workspace.discard(used.name);
        }
    }

    private void store(Step step) {

        BlockFiles files = filesFor(step, step.name, step.totalReach(), step.rim());
        step.store(files);
        workspace.once(step.name, () -> Stage.NOTHING);
        step.files = files;
    }

    /** An earlier attempt, or another member of the crew, may have stored the step. */
    private boolean isOnDisk(Step step) {
        if (step.files == null && workspace.knows(step.name)) {
            step.files = filesFor(step, step.name, step.reach(), step.rim());
        }
        return step.files != null;
    }

    @Override
    final BlockFiles filesFor(Step step, String name, Reach margin, Reach rim) {
        long[] noted = workspace.once(
                name + "-layout", () -> layout(step.shape, margin).toNumbers());
        return new BlockFiles(workspace.folder(name), step.shape, Layout.of(step.shape.bounds(), noted), rim);
    }

    @Override
    final Layout layout(Raster shape, Reach margin) {
        if (side == 0) return Layout.fitting(shape.bounds(), margin, workspace.bytes, bytesPerPixel, workspace.threads);
        Tiling asked = new Tiling(shape.bounds(), side, side, side);
        return new Layout(asked, asked.window(margin) * bytesPerPixel * workspace.threads > workspace.bytes);
    }

    @Override
    final long[] run(Stage stage, int[] blocks) {
        return crew.run(stage, blocks);
    }

    @Override
    public final long[] once(String name, Supplier<long[]> work) {
        return workspace.once(name, work);
    }
}
