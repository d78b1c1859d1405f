package adaptivemorphology.core.internal.image;

/** How far from a pixel a computation reads. With that margin, a block gets the pixels of the whole image. */
public final class Reach {
    /** Each pixel depends on itself alone. */
    public static final Reach NONE = new Reach(0, 0, 1, 1);

    /** Beyond any image, and far from overflow. */
    private static final int FAR = 1 << 29;

    public final int xy;
    public final int z;
    private final int gridXy;
    private final int gridZ;

    private Reach(double xy, double z, int gridXy, int gridZ) {
        this.xy = (int) Math.min(FAR, xy);
        this.z = (int) Math.min(FAR, z);
        this.gridXy = gridXy;
        this.gridZ = gridZ;
    }

    public static Reach of(int pixels, int slices) {
        return new Reach(pixels, slices, 1, 1);
    }

    /** That many neighbours along every axis. */
    public static Reach steps(double count) {
        return new Reach(count, count, 1, 1);
    }

    /** A distance in x pixels, which spans fewer slices where they are further apart. */
    public static Reach distance(double pixels, Raster shape) {
        double generous = pixels * (1 + 1e-6);
        return new Reach(generous, generous / shape.zStep, 1, 1);
    }

    /** To be thrown by what has no finite reach. The advice completes "…, or ". */
    public static Unlimited unlimited(String subject, String advice) {
        return new Unlimited(subject + " depends on the whole image at once, and cannot work by blocks."
                + " Give Java enough memory for the image, or " + advice + ".");
    }

    /** This, then the other. */
    public Reach plus(Reach other) {
        return merged((double) xy + other.xy, (double) z + other.z, other);
    }

    /** This beside the other. */
    public Reach max(Reach other) {
        return merged(Math.max(xy, other.xy), Math.max(z, other.z), other);
    }

    public Reach times(double count) {
        return new Reach(xy * count, z * count, gridXy, gridZ);
    }

    /** This reach on a coarser grid, with cells of that size, in pixels. Blocks then start where cells do. */
    public Reach scaled(int pixels, int slices) {
        return new Reach((double) xy * pixels, (double) z * slices, gridXy * pixels, gridZ * slices);
    }

    /** What must be read to compute the box. Margins end at the image's border; nothing is padded. */
    public Box around(Box box, Raster image) {
        return around(box, image.bounds());
    }

    public Box around(Box box, Box image) {
        if (this == NONE) return box;
        // The hexagonal grid takes a row's parity from its place in the block, and one slice would count as a plane.
        int rowGrid = commonMultiple(gridXy, 2);
        int slices = Math.max(z, box.depth > 1 ? 0 : 1);
        return Box.between(
                Math.max(0, box.x - xy) / gridXy * gridXy,
                Math.max(0, box.y - xy) / rowGrid * rowGrid,
                Math.max(0, box.z - slices) / gridZ * gridZ,
                end((long) box.endX() + xy, gridXy, image.width),
                end((long) box.endY() + xy, gridXy, image.height),
                end((long) box.endZ() + slices, gridZ, image.depth));
    }

    private static int end(long wanted, int grid, int size) {
        return (int) Math.min(size, (wanted + grid - 1) / grid * grid);
    }

    private Reach merged(double pixels, double slices, Reach other) {
        return new Reach(pixels, slices, commonMultiple(gridXy, other.gridXy), commonMultiple(gridZ, other.gridZ));
    }

    private static int commonMultiple(int a, int b) {
        int multiple = a;
        while (multiple % b != 0) multiple += a;
        return multiple;
    }

    /** The refusal to work by blocks. */
    public static final class Unlimited extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private Unlimited(String message) {
            super(message);
        }
    }
}
