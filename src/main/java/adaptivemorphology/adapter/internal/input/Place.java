package adaptivemorphology.adapter.internal.input;

/** A plane, or a volume, of one channel and frame. All count from 0, and an RGB channel counts as three. */
public final class Place {
    public final int channel;
    public final int slice;
    public final int depth;
    public final int frame;

    public Place(int channel, int slice, int depth, int frame) {
        this.channel = channel;
        this.slice = slice;
        this.depth = depth;
        this.frame = frame;
    }
}
