package adaptivemorphology.adapter.internal;

/** The slices and frames that a result covers: all of them, or the one on display. */
final class Extent {
    final int firstSlice;
    final int slices;
    final int firstFrame;
    final int frames;

    Extent(Source source, boolean currentPlaneOnly) {
        firstSlice = currentPlaneOnly ? source.displayed(LevelAxes.Z) : 0;
        slices = currentPlaneOnly ? 1 : source.slices;
        firstFrame = currentPlaneOnly ? source.displayed(LevelAxes.T) : 0;
        frames = currentPlaneOnly ? 1 : source.frames;
    }

    boolean hasSlice(int z) {
        return z >= firstSlice && z < firstSlice + slices;
    }
}
