package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Draws lines as labels, from 1 in their order. A pixel of two lines goes to the first. */
final class Drawing {
    private final Box window;
    private final float[][] rows;

    private Drawing(Box window) {
        this.window = window;
        rows = new float[window.height * window.depth][window.width];
    }

    /** One pixel wide. */
    static Raster centreLines(Raster image, List<List<Point>> lines) {
        return draw(image, drawing -> drawing.addLines(lines, image));
    }

    /** With widths at equal steps along each line. Centre lines keep their pixels. */
    static Raster bodies(Raster image, List<List<Point>> lines, List<double[]> widths) {
        return draw(image, drawing -> {
            drawing.addLines(lines, image);
            for (int line = 0; line < lines.size(); line++) {
                List<Point> points = Curve.even(lines.get(line), 0.5);
                double[] along = widths.get(line);
                for (int i = 0; i < points.size(); i++) {
                    drawing.addBall(
                            points.get(i),
                            along[(int) ((long) i * along.length / points.size())] / 2,
                            image.zStep,
                            line);
                }
            }
        });
    }

    private static Raster draw(Raster image, Consumer<Drawing> painter) {
        return image.local(shape -> Reach.NONE, Collections.emptyList(), 1, block -> {
                    Drawing drawing = new Drawing(block.window);
                    painter.accept(drawing);
                    return Collections.singletonList(block.image().adopt(drawing.rows));
                })
                .get(0);
    }

    private void addLines(List<List<Point>> lines, Raster shape) {
        for (int line = 0; line < lines.size(); line++) {
            for (Box pixel : pixels(lines.get(line), shape)) set(pixel.x, pixel.y, pixel.z, line);
        }
    }

    /** The pixels that a line passes, less those whose neighbours on it touch each other. */
    private static List<Box> pixels(List<Point> line, Raster shape) {
        List<Box> pixels = new ArrayList<>();
        for (Point point : Curve.even(line, 1)) {
            Box next = Probe.pixelOf(point, shape);
            int last = pixels.size() - 1;
            if (last > 0 && pixels.get(last - 1).grown(1, 1).holds(next)) pixels.set(last, next);
            else pixels.add(next);
        }
        return pixels;
    }

    private void addBall(Point centre, double radius, double zStep, int line) {
        if (!(radius > 0) || centre.y + radius < window.y || centre.y - radius > window.endY()) return;
        for (int z = (int) Math.ceil(centre.z - radius / zStep); z <= centre.z + radius / zStep; z++) {
            for (int y = (int) Math.ceil(centre.y - radius); y <= centre.y + radius; y++) {
                double dz = (z - centre.z) * zStep;
                double chord = Math.sqrt(radius * radius - dz * dz - (y - centre.y) * (y - centre.y));
                for (int x = (int) Math.ceil(centre.x - chord); x <= centre.x + chord; x++) set(x, y, z, line);
            }
        }
    }

    private void set(int x, int y, int z, int line) {
        if (x < window.x
                || y < window.y
                || z < window.z
                || x >= window.endX()
                || y >= window.endY()
                || z >= window.endZ()) return;
        float[] row = rows[(z - window.z) * window.height + y - window.y];
        if (row[x - window.x] == 0) row[x - window.x] = Labels.labelOf(line + 1);
    }
}
