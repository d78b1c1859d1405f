package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;

/** An image cut into boxes, and the layout of a flat buffer that holds one box with a margin around it. */
final class Patchwork {
    final int width;
    final int height;
    final int depth;
    final int marginX;
    final int marginY;
    final int marginZ;
    final int rowStride;
    final int planeStride;
    final int bufferSize;

    private final Volume image;
    private final int across;
    private final int down;

    /** Boxes of at most that size, with a margin of that reach in x pixels, or as much as can meet the image. */
    Patchwork(Volume image, int width, int height, int depth, double reach) {
        this(image, width, height, depth, reach, 0);
    }

    /** The same with that many more cells along x and y, however small the image is. */
    Patchwork(Volume image, int width, int height, int depth, double reach, int guard) {
        this.image = image;
        this.width = Math.min(width, image.width);
        this.height = Math.min(height, image.height);
        this.depth = Math.min(depth, image.depth);
        marginX = (int) Math.min(image.width - 1, reach + Quadric.SLACK) + guard;
        marginY = (int) Math.min(image.height - 1, reach + Quadric.SLACK) + guard;
        marginZ = (int) Math.min(image.depth - 1, reach / image.zStep + Quadric.SLACK);
        rowStride = this.width + 2 * marginX;
        planeStride = rowStride * (this.height + 2 * marginY);
        bufferSize = planeStride * (this.depth + 2 * marginZ);
        across = (image.width - 1) / width + 1;
        down = (image.height - 1) / height + 1;
    }

    int count() {
        return across * down * ((image.depth - 1) / depth + 1);
    }

    Tile tile(int index) {
        return new Tile(index % across * width, index / across % down * height, index / across / down * depth);
    }

    int offset(int dx, int dy, int dz) {
        return dx + dy * rowStride + dz * planeStride;
    }

    /** One box. */
    final class Tile {
        final int left;
        final int top;
        final int front;

        private Tile(int left, int top, int front) {
            this.left = left;
            this.top = top;
            this.front = front;
        }

        void forRows(Span span) {
            visit(0, 0, 0, span);
        }

        void forRowsWithMargin(Span span) {
            visit(marginX, marginY, marginZ, span);
        }

        private void visit(int moreX, int moreY, int moreZ, Span span) {
            int from = Math.max(0, left - moreX);
            int to = Math.min(image.width, left + width + moreX);
            for (int z = Math.max(0, front - moreZ); z < Math.min(image.depth, front + depth + moreZ); z++) {
                for (int y = Math.max(0, top - moreY); y < Math.min(image.height, top + height + moreY); y++) {
                    int origin = offset(marginX - left, marginY + y - top, marginZ + z - front);
                    span.visit(z * image.height + y, from, to, origin);
                }
            }
        }
    }

    /** The columns from … to − 1 of an image row; column x is at {@code origin + x} in the buffer. */
    interface Span {
        void visit(int row, int from, int to, int origin);
    }
}
