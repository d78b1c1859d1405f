package adaptivemorphology.core.internal.image;

/** A part of an image: the pixels from (x, y, z) on, in a cuboid that is not empty. */
public final class Box {
    public final int x;
    public final int y;
    public final int z;
    public final int width;
    public final int height;
    public final int depth;

    public Box(int x, int y, int z, int width, int height, int depth) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.width = width;
        this.height = height;
        this.depth = depth;
    }

    /** From the first corner up to, but not including, the second; null if nothing is. */
    public static Box between(int x, int y, int z, int endX, int endY, int endZ) {
        return endX > x && endY > y && endZ > z ? new Box(x, y, z, endX - x, endY - y, endZ - z) : null;
    }

    public int endX() {
        return x + width;
    }

    public int endY() {
        return y + height;
    }

    public int endZ() {
        return z + depth;
    }

    /** The smallest box that holds both. */
    public Box joined(Box other) {
        return between(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.min(z, other.z),
                Math.max(endX(), other.endX()),
                Math.max(endY(), other.endY()),
                Math.max(endZ(), other.endZ()));
    }

    public long pixelCount() {
        return (long) width * height * depth;
    }

    /** What the two share; null if nothing. */
    public Box within(Box other) {
        return between(
                Math.max(x, other.x),
                Math.max(y, other.y),
                Math.max(z, other.z),
                Math.min(endX(), other.endX()),
                Math.min(endY(), other.endY()),
                Math.min(endZ(), other.endZ()));
    }

    public boolean holds(Box other) {
        Box shared = within(other);
        return shared != null && shared.pixelCount() == other.pixelCount();
    }

    /** With that many more pixels and slices on every side. */
    public Box grown(int pixels, int slices) {
        return new Box(x - pixels, y - pixels, z - slices, width + 2 * pixels, height + 2 * pixels, depth + 2 * slices);
    }

    /** The same pixels, counted from the corner of the other. */
    public Box relativeTo(Box other) {
        return new Box(x - other.x, y - other.y, z - other.z, width, height, depth);
    }

    /** The index, among the rows of the other, of a row of this box. */
    public int rowIn(Box other, int row) {
        return (z - other.z + row / height) * other.height + y - other.y + row % height;
    }
}
