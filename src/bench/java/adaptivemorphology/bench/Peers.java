package adaptivemorphology.bench;

import ij.ImagePlus;
import ij.Prefs;
import java.util.List;
import java.util.Map;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Our commands beside OpenCV, ImageJ's Maximum 3D, and the textbook algorithms. */
final class Peers {
    private static final int RADIUS = 10;

    private Peers() {}

    static void print() {
        OpenCV.loadLocally();
        Core.setNumThreads(Prefs.getThreads());
        Table table = new Table("Peers", "work", "ours, ms", "peer", "peer, ms", "times faster");
        for (int bitDepth : new int[] {8, 16, 32}) {
            ImagePlus image = Scenes.photograph(Scenes.SIDE, 1, bitDepth);
            for (String element : List.of("Disk", "Square")) {
                double ours = Work.DILATION
                        .with("element=" + element + " radius=" + RADIUS)
                        .millis(image);
                double theirs = openCvMillis(image, element.equals("Disk"));
                table.row(element + " dilation, r = 10, " + bitDepth + "-bit", ours, "OpenCV", theirs, theirs / ours);
            }
        }
        ImagePlus volume = Scenes.photograph(256, 128, 8);
        double ours = Work.DILATION.with("radius=5 dimensions=3D").millis(volume);
        double theirs = new Call("Maximum 3D", "x=5 y=5 z=5").millisInPlace(volume);
        table.row("ball dilation, r = 5, 256×256×128", ours, "ImageJ's Maximum 3D", theirs, theirs / ours);
    }

    private static double openCvMillis(ImagePlus image, boolean disk) {
        Mat floats = new Mat(image.getHeight(), image.getWidth(), CvType.CV_32F);
        floats.put(0, 0, (float[]) image.getProcessor().convertToFloat().getPixels());
        Mat source = new Mat();
        floats.convertTo(
                source,
                Map.of(8, CvType.CV_8U, 16, CvType.CV_16U, 32, CvType.CV_32F).get(image.getBitDepth()));
        Mat element = new Mat(2 * RADIUS + 1, 2 * RADIUS + 1, CvType.CV_8U);
        for (int y = -RADIUS; y <= RADIUS; y++) {
            for (int x = -RADIUS; x <= RADIUS; x++) {
                element.put(y + RADIUS, x + RADIUS, !disk || x * x + y * y <= RADIUS * RADIUS + 1 ? 1 : 0);
            }
        }
        Mat result = new Mat();
        return Stopwatch.millis(() -> Imgproc.dilate(source, result, element));
    }
}
