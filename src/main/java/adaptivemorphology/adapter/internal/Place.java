package adaptivemorphology.adapter.internal;

/** A plane, or a volume, of one channel and frame. All count from 0, and an RGB channel counts as three. */
final class Place {
    final int channel;
    final int slice;
    final int depth;
    final int frame;

    Place(int channel, int slice, int depth, int frame) {
        this.channel = channel;
        this.slice = slice;
        this.depth = depth;
        this.frame = frame;
    }
}
