package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;

/**
 * The ellipses of one filter, numbered from 1 by direction, distance from the edge and shortening. The steps between
 * them move an outline by about half a pixel, as far as 16-bit numbers allow.
 */
final class EllipseTable {
    private static final int MOST_ANGLES = 128;
    private static final int MOST_LEVELS = 31;
    private static final int SHORTENINGS = 13;
    private static final double THINNEST = 0.5;

    final double major;

    private final double minor;
    private final double round;
    private final Raster like;
    private final int directions;
    private final int levels;
    private final int shortenings;

    EllipseTable(double major, double minor, double round, Raster like) {
        this.major = major;
        this.minor = minor;
        this.round = round;
        this.like = like;
        directions = like.is3D() ? Axes.COUNT : Math.min(MOST_ANGLES, 4 * (int) Math.ceil(2 * major));
        double change = Math.max(Math.abs(major - round), Math.abs(round - minor));
        levels = (int) Math.max(1, Math.min(MOST_LEVELS, Math.ceil(2 * change)));
        shortenings = like.is3D() ? 1 : SHORTENINGS;
    }

    /** How far from an edge the element is round: where the disk fits, but far enough to span the gaps of a line. */
    double roundingDistance() {
        return Math.max(round, major / 2);
    }

    /** The number of the element far from all edges; all others are lower. */
    char roundNumber() {
        return (char) (firstDisk() + levels);
    }

    /** The numbers from here on are disks, by level, for pixels without an orientation. */
    int firstDisk() {
        return 1 + shortenings * levels * directions;
    }

    /** The numbers from here on are all the element far from edges. */
    int firstRound() {
        int number = firstDisk();
        while (across(number) < round) number++;
        return number;
    }

    /** The radius of the element far from edges. */
    double roundRadius(double scale) {
        return scaled(round, scale);
    }

    /** Roundness goes from 0 on an edge to 1; of what one semi-axis has over the other, a share is kept. */
    char number(char direction, float roundness, float kept) {
        int level = (int) (roundness * levels + 0.5f);
        if (direction == 0 || level == levels) return (char) (firstDisk() + level);
        int index = like.is3D() ? direction - 1 : (int) (Directions.halfTurns(direction) * directions + 0.5);
        int shortening = (int) ((1 - kept) * (shortenings - 1) + 0.5f);
        return (char) (1 + (shortening * levels + level) * directions + (index == directions ? 0 : index));
    }

    /** The ellipse of that number with its semi-axes scaled. */
    Quadric ellipse(int number, double scale) {
        boolean disk = number >= firstDisk();
        int index = disk ? 0 : (number - 1) % directions;
        int size = (number - 1) / directions;
        double across = across(number);
        double kept = disk ? 0 : 1 - size / levels / (SHORTENINGS - 1.0);
        double along = across + (1 - roundness(number)) * (major - minor) * kept;
        double angle = Math.PI * index / directions;
        double[] axis = like.is3D() ? Axes.vector(index + 1) : new double[] {Math.cos(angle), -Math.sin(angle), 0};
        return Quadric.around(axis, scaled(along, scale), scaled(across, scale), like.is3D() ? like.zStep : 1);
    }

    private double roundness(int number) {
        return (number >= firstDisk() ? number - firstDisk() : (number - 1) / directions % levels) / (double) levels;
    }

    private double across(int number) {
        double across = round + (1 - roundness(number)) * (minor - round);
        // Edges without an orientation are specks or noise: larger disks find no room, smaller ones hardly smooth.
        return number >= firstDisk() ? Math.min(round, across + 1) : across;
    }

    /** The longest semi-axis at that scale. */
    double reach(double scale) {
        return scaled(Math.max(major, round), scale);
    }

    private static double scaled(double semiAxis, double scale) {
        return Math.max(THINNEST, semiAxis * scale);
    }
}
