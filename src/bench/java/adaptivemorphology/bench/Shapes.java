package adaptivemorphology.bench;

import adaptivemorphology.core.GreyImage;
import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.view.Views;

/** What the form of the input costs: its ImgLib2 container, and many small slices in place of one large plane. */
final class Shapes {
    private Shapes() {}

    static void print() {
        UnsignedShortType type = new UnsignedShortType();
        RandomAccessibleInterval<UnsignedShortType> array =
                new ArrayImgFactory<>(type).create(Scenes.SIDE, Scenes.SIDE);
        Map<String, RandomAccessibleInterval<UnsignedShortType>> others = new LinkedHashMap<>();
        others.put("cells of 64", new CellImgFactory<>(type, 64).create(array));
        others.put(
                "a shifted, mirrored view",
                Views.interval(Views.extendMirrorSingle(Views.translate(array, 99, 99)), array));
        others.put(
                "a slice of a volume",
                Views.hyperSlice(new CellImgFactory<>(type, 64).create(Scenes.SIDE, Scenes.SIDE, 4), 2, 1));
        Table inputs = new Table("Reading a 16-bit ImgLib2 image", "image", "ms", "an array, ms");
        others.forEach((name, image) -> {
            double[] millis = Stopwatch.inTurn(() -> GreyImage.of(image), () -> GreyImage.of(array));
            inputs.row(name, millis[0], millis[1]);
        });

        ImagePlus slices = Scenes.photograph(256, 2000, 8);
        ImagePlus plane = Scenes.photograph(8192, 1, 8);
        Table gains = new Table("Gain of two threads", "command", "256×256×2000", "8192×8192");
        for (Call call : List.of(Work.DILATION.with("radius=10"), Work.LEVELLING)) {
            gains.row(call.command(), gain(call.on(slices)), gain(call.on(plane)));
        }
    }

    private static double gain(Runnable work) {
        double[] millis = Stopwatch.inTurn(work, Call.onOneThread(work));
        return millis[1] / millis[0];
    }
}
