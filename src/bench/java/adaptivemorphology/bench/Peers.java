package adaptivemorphology.bench;

import ij.ImagePlus;
import ij.Prefs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Our commands beside OpenCV, ImageJ's Maximum 3D, and the textbook algorithms. */
final class Peers {
    private static final int RADIUS = 10;
    private static final int TEXTBOOK_SIDE = 512;

    private Peers() {}

    static void print() {
        OpenCV.loadLocally();
        Core.setNumThreads(Prefs.getThreads());
        Table table = new Table("Peers", "work", "ours, ms", "peer", "peer, ms", "times faster");
        for (int bitDepth : new int[] {8, 16, 32}) {
            ImagePlus image = Scenes.photograph(Scenes.SIDE, 1, bitDepth);
            for (String element : List.of("Disk", "Square")) {
                Call call = Work.DILATION.with("element=" + element + " radius=" + RADIUS);
                double[] millis = Stopwatch.inTurn(call.on(image), openCvDilation(image, element.equals("Disk")));
                table.row(
                        element + " dilation, r = 10, " + bitDepth + "-bit",
                        millis[0],
                        "OpenCV",
                        millis[1],
                        millis[1] / millis[0]);
            }
        }
        ImagePlus volume = Scenes.photograph(256, 128, 8);
        double ours = Work.DILATION.with("radius=5 dimensions=3D").millis(volume);
        double theirs = new Call("Maximum 3D", "x=5 y=5 z=5").millisInPlace(volume);
        table.row("ball dilation, r = 5, 256×256×128", ours, "ImageJ's Maximum 3D", theirs, theirs / ours);
    }

    static void printTextbook() {
        ImagePlus image = Scenes.photograph(TEXTBOOK_SIDE, 1, 8);
        ImagePlus marker = new ImagePlus("marker", image.getProcessor().duplicate());
        marker.getProcessor().blurGaussian(4);
        Textbook textbook = new Textbook(floats(image), TEXTBOOK_SIDE);
        String levelling = "marker=Image marker_image=marker grid=Square";
        Map<Call, Supplier<float[]>> rivals = new LinkedHashMap<>();
        rivals.put(new Call("Levelling", levelling), () -> textbook.levelling(floats(marker), false));
        rivals.put(new Call("Bilevelling", levelling), () -> textbook.levelling(floats(marker), true));
        rivals.put(new Call("Toggle Simplify", "iterations=10"), () -> textbook.toggle(10));
        rivals.put(
                new Call("Micro-viscous Filter", "operation=Dilation grid=Square"), () -> textbook.pseudoDilation(2));
        rivals.put(
                new Call("Graph PDE Morphology", "operation=Dilation graph=Square weight=Constant norm=1"),
                () -> textbook.pdeDilation(24));
        rivals.put(
                new Call("Amoeba Filter", "operation=Erosion length=Unit pilot_sigma=0"),
                () -> textbook.amoebaErosion(5, 0.25));
        Table table = new Table(
                "Textbook algorithms: 512×512, one thread",
                "command",
                "options",
                "ours, ms",
                "textbook, ms",
                "times faster");
        rivals.forEach((call, rival) -> {
            marker.show();
            requireAgreement(call, floats(call.run(image)), rival.get());
            double[] millis = Stopwatch.inTurn(Call.onOneThread(call.on(image, marker)), rival::get);
            table.row(call.command(), call.options(), millis[0], millis[1], millis[1] / millis[0]);
        });
    }

    private static void requireAgreement(Call call, float[] rounded, float[] exact) {
        for (int p = 0; p < exact.length; p++) {
            if (Math.abs(rounded[p] - exact[p]) > 0.501)
                throw new IllegalStateException(call + " differs at pixel " + p);
        }
    }

    private static float[] floats(ImagePlus image) {
        return (float[]) image.getProcessor().convertToFloat().getPixels();
    }

    private static Runnable openCvDilation(ImagePlus image, boolean disk) {
        Mat floats = new Mat(image.getHeight(), image.getWidth(), CvType.CV_32F);
        floats.put(0, 0, floats(image));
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
        return () -> Imgproc.dilate(source, result, element);
    }
}
