package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Job;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An image of floats, wherever its pixels are: in memory as a {@link Volume}, streamed as a {@link RowStream}, or
 * planned by blocks. A computation states its steps through {@link #local}, {@link #survey}, {@link #settle} and
 * {@link #label}. In memory they run at once; the runner overrides them to run block by block.
 */
public abstract class Raster {
    private static final int PIXELS_PER_BAND = 1 << 22;

    public final int width;
    public final int height;
    /** 1 for a plane. */
    public final int depth;
    /** The distance between planes, in x pixels. */
    public final double zStep;

    final DoubleSupplier unit;

    protected Raster(int width, int height, int depth, double zStep, DoubleSupplier unit) {
        this.width = width;
        this.height = height;
        this.depth = depth;
        this.zStep = zStep;
        this.unit = unit;
    }

    protected Raster(Raster like) {
        this(like.width, like.height, like.depth, like.zStep, like.unit);
    }

    /** The grey unit. Ask only when it matters: the first call may read a whole series. */
    public final double unit() {
        return unit.getAsDouble();
    }

    /** A grey-level setting in stored values. */
    public final double inGreyLevels(double units) {
        return units == 0 ? 0 : units * unit();
    }

    public final boolean is3D() {
        return depth > 1;
    }

    public final Box bounds() {
        return new Box(0, 0, 0, width, height, depth);
    }

    /** Refuses an image of another size; {@code role} is what the message calls it. */
    public final <R extends Raster> R requireSameSize(R other, String role) {
        Raster shape = other;
        if (shape.width == width && shape.height == height && shape.depth == depth) return other;
        throw new IllegalArgumentException(
                "The " + role + " is " + shape.size() + " pixels, but the image is " + size() + ".");
    }

    private String size() {
        return width + "x" + height + (is3D() ? "x" + depth : "");
    }

    /** A part of the image, with its grey unit and z step. */
    public abstract Volume read(Box box);

    /** The same, for one reading in order: streamed where that can be. */
    public Raster band(Box box) {
        return read(box);
    }

    /** The image in memory. */
    public Volume stored() {
        return read(bounds());
    }

    /** The same, for what has no finite reach. By blocks it is refused, as by {@link Reach#unlimited}. */
    public Volume whole(String subject, String advice) {
        return stored();
    }

    /** The image in a form that is cheap to read more than once. */
    public Raster kept() {
        return stored();
    }

    /** The byte[] or short[] of a plane that is held so, which nobody may change; null for any other image. */
    public Object wholeNumbers() {
        return null;
    }

    public boolean hasHoles() {
        return stored().hasHoles();
    }

    /** Copies consecutive rows, for one band. */
    public Volume.RowKernel inOrder() {
        return stored()::copyRow;
    }

    /** The rows within that reach of consecutive rows, for one band. */
    public IntFunction<float[]> around(int reach) {
        return stored()::row;
    }

    /** Hands each {@link Volume#exportedRow} of a plane, with its y, to a reader that neither changes nor keeps it. */
    public void forEachRow(int plane, Supplier<ObjIntConsumer<float[]>> readerOfBand) {
        int rows = Math.max(1, PIXELS_PER_BAND / width);
        for (int y = 0; y < height; y += rows) {
            int top = y;
            band(new Box(0, top, plane, width, Math.min(rows, height - top), 1)).forEachRow(0, () -> {
                ObjIntConsumer<float[]> reader = readerOfBand.get();
                return (row, index) -> reader.accept(row, top + index);
            });
        }
    }

    /** The summary of all pixels. Computations ask through {@link Survey}. */
    public long[] summarise(Summary summary) {
        return summary.of(1, part -> this);
    }

    /** A step that reads no further than its reach, which is asked for only if there are blocks. */
    public final Raster local(Function<Raster, Reach> reach, UnaryOperator<Raster> step) {
        return local(reach, Collections.emptyList(), 1, in -> Collections.singletonList(step.apply(in.get(0))))
                .get(0);
    }

    /** The same with several images: the step takes this one and then the others, and gives that many. */
    public List<Raster> local(
            Function<Raster, Reach> reach,
            List<Raster> others,
            int results,
            Function<? super Block, List<Raster>> step) {
        return Job.steps(1).next(() -> {
            List<Raster> outputs = new ArrayList<>(step.apply(Block.whole(followedBy(others))));
            // Only whoever hands in a stream takes one back.
            if (!(this instanceof RowStream)) outputs.replaceAll(Raster::stored);
            return outputs;
        });
    }

    /** Numbers about the whole image. A local step tells those of its block's core, and they are merged. */
    public long[] survey(
            Function<Raster, Reach> reach, List<Raster> others, Summary.Merge merge, Function<Block, long[]> step) {
        return step.apply(Block.whole(followedBy(others)));
    }

    /** The same for numbers that the caller merges: those of each block, in no particular order. */
    public final List<LongBuffer> gather(
            Function<Raster, Reach> reach, List<Raster> others, Function<Block, long[]> step) {
        if (!byBlocks()) return Collections.singletonList(LongBuffer.wrap(survey(reach, others, null, step)));
        long[] all = survey(
                reach,
                others,
                null,
                step.andThen(numbers -> Summary.joined(Arrays.asList(new long[] {numbers.length}, numbers))));
        List<LongBuffer> parts = new ArrayList<>();
        for (int at = 0; at < all.length; at += 1 + (int) all[at]) {
            parts.add(LongBuffer.wrap(all, at + 1, (int) all[at]).slice());
        }
        return parts;
    }

    /** Whether steps on this image are planned, rather than run at once. */
    public boolean byBlocks() {
        return false;
    }

    protected final List<Raster> followedBy(List<Raster> others) {
        List<Raster> all = new ArrayList<>(others);
        all.add(0, this);
        return all;
    }

    /** The limit to which a marker moves towards this image, by updates that read that many neighbours far. */
    public Raster settle(Raster marker, int ring, Relaxation relaxation) {
        return relaxation.limit(this, marker, marker);
    }

    /** The regions that a local step finds. Each must come out the same in every block that holds it whole. */
    public Labels label(Function<Raster, Reach> reach, UnaryOperator<Volume> step) {
        return Labels.of(step.apply(stored()));
    }

    /** Updates that move each pixel from a marker towards an image, and reach one limit in any order. */
    public interface Relaxation {
        /** The limit, from a state on the way there: at first the marker itself, later one that is nearly settled. */
        Volume limit(Raster image, Raster marker, Raster state);
    }
}
