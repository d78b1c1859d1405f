package adaptivemorphology.measure.internal;

/** The ellipse, or in 3-D the ellipsoid, that has the same second moments as a set of pixels. */
public final class Moments {
    /** The variance of a coordinate within one pixel. */
    private static final double OF_PIXEL = 1 / 12.0;

    private long count;
    private long x;
    private long y;
    private long z;
    private long xx;
    private long yy;
    private long zz;
    private long xy;
    private long xz;
    private long yz;

    public void add(long atX, long atY, long atZ) {
        count++;
        x += atX;
        y += atY;
        z += atZ;
        xx += atX * atX;
        yy += atY * atY;
        zz += atZ * atZ;
        xy += atX * atY;
        xz += atX * atZ;
        yz += atY * atZ;
    }

    public void add(Moments other) {
        count += other.count;
        x += other.x;
        y += other.y;
        z += other.z;
        xx += other.xx;
        yy += other.yy;
        zz += other.zz;
        xy += other.xy;
        xz += other.xz;
        yz += other.yz;
    }

    public long count() {
        return count;
    }

    /** 1 for an ellipse or an ellipsoid of any proportions, and less for any other shape. */
    public double ovalness() {
        double a = covariance(xx, x, x) + OF_PIXEL;
        double b = covariance(yy, y, y) + OF_PIXEL;
        double ab = covariance(xy, x, y);
        if (covariance(zz, z, z) == 0) return count / (4 * Math.PI * Math.sqrt(a * b - ab * ab));
        double c = covariance(zz, z, z) + OF_PIXEL;
        double ac = covariance(xz, x, z);
        double bc = covariance(yz, y, z);
        double determinant = a * (b * c - bc * bc) - ab * (ab * c - bc * ac) + ac * (ab * bc - b * ac);
        return Math.pow(count / (4 * Math.PI / 3 * Math.sqrt(125 * determinant)), 2 / 3.0);
    }

    /** Half the short axis of the ellipse, for a set within one plane. */
    public double shortRadius() {
        double a = covariance(xx, x, x);
        double b = covariance(yy, y, y);
        double ab = covariance(xy, x, y);
        return 2 * Math.sqrt((a + b) / 2 - Math.sqrt((a - b) * (a - b) / 4 + ab * ab) + OF_PIXEL);
    }

    private double covariance(long products, long first, long second) {
        return (products - (double) first * second / count) / count;
    }
}
