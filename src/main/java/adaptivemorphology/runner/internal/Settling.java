package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Holes;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A levelling by blocks. Updates reach the same limit in any order, also from stale neighbours. So each block settles
 * inside a frozen ring, and marks the neighbours whose rings it has changed, until none is marked.
 *
 * <p>A block's file holds the ring that it was last settled in. That makes every visit safe to repeat or to lose.
 */
final class Settling extends Step {
    private static final int IMAGE = 0;
    private static final int MARKER = 1;

    private final Reach ring;
    private final Raster.Relaxation relaxation;

    Settling(List<Planned> imageAndMarker, int ring, Raster.Relaxation relaxation) {
        super(imageAndMarker.get(IMAGE).step.planner, imageAndMarker.get(IMAGE), imageAndMarker, 1);
        this.ring = planner.margin(Reach.steps(ring));
        this.relaxation = relaxation;
    }

    @Override
    Reach reach() {
        return ring;
    }

    @Override
    Reach rim() {
        return ring;
    }

    @Override
    boolean mustBeStored() {
        return true;
    }

    @Override
    int arraysWhileStoring() {
        return 1 + inputs.size();
    }

    @Override
    List<Volume> compute(Box box) {
        throw new IllegalStateException("A levelling can only be read from disk.");
    }

    @Override
    void store(BlockFiles state) {
        BlockFiles given = state.beside("given");
        int[] all = state.tiling.all();
        Job.part(
                0.7,
                () -> planner.runOnce(state.stage(name + "-first", block -> firstVisit(block, state, given)), all));
        // A task's number is that of its block, or its complement for a check.
        Stage round = state.stage(
                name + "-round",
                task -> task >= 0 ? new Visit(task, state, given).settle() : new Visit(~task, state, given).check());
        int[] checks = Arrays.stream(all).map(block -> ~block).toArray();
        // The check changes nothing, so it also finds the marks of a task that was lost after its work.
        planner.once(name + "-settled", () -> {
            for (int[] marked = all; marked.length > 0; marked = blocks(planner.run(round, checks))) {
                while (marked.length > 0) {
                    int[] visited = marked;
                    marked = blocks(Job.part(0.3, () -> planner.run(round, visited)));
                }
            }
            return Stage.NOTHING;
        });
        given.deleteAll();
    }

    private static int[] blocks(long[] marks) {
        return Arrays.stream(marks)
                .mapToInt(block -> (int) block)
                .distinct()
                .sorted()
                .toArray();
    }

    private long[] firstVisit(int block, BlockFiles state, BlockFiles given) {
        if (state.has(block)) return Stage.NOTHING;
        Box window = state.window(block);
        List<Volume> images = read(inputs, window);
        given.write(block, images);
        Box core = state.tiling.box(block).relativeTo(window);
        Volume marker = images.get(MARKER);
        state.write(block, Collections.singletonList(limit(core, images.get(IMAGE), marker, marker)));
        return Stage.NOTHING;
    }

    /** Around the core, the image takes the state's values, which then have nowhere to go. */
    private Volume limit(Box core, Volume image, Volume marker, Volume state) {
        Volume frozen = image.mapRows((r, out) -> {
            int y = r % image.height - core.y;
            int z = r / image.height - core.z;
            for (int x = 0; x < out.length; x++) {
                if (x == core.x && y >= 0 && y < core.height && z >= 0 && z < core.depth) {
                    System.arraycopy(image.row(r), x, out, x, core.width);
                    x += core.width - 1;
                } else {
                    out[x] = Float.isNaN(state.row(r)[x]) ? image.row(r)[x] : state.row(r)[x];
                }
            }
        });
        return relaxation.limit(frozen, marker, state);
    }

    /** A later visit to a block. It works on small tiles, and only on those next to a change. */
    private final class Visit {
        private final int block;
        private final BlockFiles state;
        private final BlockFiles given;
        private final Box window;
        private final Tiling tiles;
        private final float[][] rows;
        private final BitSet unsettled = new BitSet();
        private final Set<Long> marked = new HashSet<>();

        Visit(int block, BlockFiles state, BlockFiles given) {
            this.block = block;
            this.state = state;
            this.given = given;
            window = state.window(block);
            int side = shape.is3D() ? 24 : 64;
            tiles = new Tiling(state.tiling.box(block), side, side, side);
            rows = state.rowsOf(block, 0, window);
            state.tiling.forEachUnder(window, owner -> {
                Box part = window.within(state.tiling.box(owner));
                if (owner == block) return;
                float[][] fresh = state.rowsOf(owner, 0, part);
                update(part, r -> fresh[r], near -> tiles.forEachUnder(near, unsettled::set));
            });
        }

        /** The block itself if its ring has changed. */
        long[] check() {
            return unsettled.isEmpty() ? Stage.NOTHING : new long[] {block};
        }

        /** Returns the neighbours whose rings have changed. */
        long[] settle() {
            if (unsettled.isEmpty()) return Stage.NOTHING;
            for (int tile = 0; !unsettled.isEmpty(); ) {
                tile = unsettled.nextSetBit(unsettled.length() > tile ? tile : 0);
                settle(tiles.box(tile));
                unsettled.clear(tile);
            }
            state.write(block, Collections.singletonList(volume(window, rows)));
            return marked.stream()
                    .filter(other -> other != block)
                    .mapToLong(Long::longValue)
                    .toArray();
        }

        private void settle(Box tile) {
            Box around = ring.around(tile, shape);
            int left = around.x - window.x;
            Volume before = Volume.read(
                    shape,
                    around,
                    false,
                    r -> Arrays.copyOfRange(rows[around.rowIn(window, r)], left, left + around.width));
            Volume image = volume(around, given.rowsOf(block, IMAGE, around));
            Volume marker = volume(around, given.rowsOf(block, MARKER, around));
            Box core = tile.relativeTo(around);
            update(tile, limit(core, image, marker, before).read(core)::row, near -> {
                tiles.forEachUnder(near, unsettled::set);
                state.tiling.forEachUnder(near, other -> marked.add((long) other));
            });
        }

        /** Takes new values for a box, and tells the surroundings of those that differ. */
        private void update(Box box, IntFunction<float[]> values, Consumer<Box> changed) {
            for (int r = 0; r < box.height * box.depth; r++) {
                float[] fresh = values.apply(r);
                float[] row = rows[box.rowIn(window, r)];
                for (int i = 0, x = box.x - window.x; i < box.width; i++, x++) {
                    int first = i;
                    for (; i < box.width && differ(row[x], fresh[i]); i++, x++) row[x] = fresh[i];
                    if (i == first) continue;
                    Box run = new Box(box.x + first, box.y + r % box.height, box.z + r / box.height, i - first, 1, 1);
                    changed.accept(run.grown(ring.xy, ring.z));
                }
            }
        }

        private Volume volume(Box box, float[][] values) {
            return Volume.read(shape, box, false, r -> values[r]);
        }
    }

    private static boolean differ(float before, float after) {
        return before != after && !Holes.isHole(after);
    }
}
