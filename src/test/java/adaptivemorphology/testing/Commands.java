package adaptivemorphology.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;

/** Runs commands as the bridge does, without a window. */
public final class Commands {
    private Commands() {}

    /** The command after its run. */
    public static MorphologyCommand run(String label, String options, ImagePlus image) {
        MorphologyCommand command = Catalog.find(label);
        command.options().set(options);
        return run(command, image);
    }

    public static MorphologyCommand run(MorphologyCommand command, ImagePlus image) {
        if (command instanceof ImageCommand imageCommand) imageCommand.setImage(image);
        command.run();
        return command;
    }

    public static ImagePlus result(String label, String options, ImagePlus image) {
        return mainResult(run(label, options, image));
    }

    public static ImagePlus mainResult(MorphologyCommand command) {
        return command.results().values().iterator().next();
    }

    public static String refusal(String label, String options, ImagePlus image) {
        return assertThrows(IllegalArgumentException.class, () -> run(label, options, image))
                .getMessage();
    }

    public static ImagePlus sample(String name) {
        return result("Open Sample", "sample=[" + name + "]", null);
    }

    /** The planes as a stack of 8, 16 or 32 bits. */
    public static ImagePlus imagePlus(Pixels f, int bitDepth) {
        ImageStack stack = new ImageStack(f.width(), f.height());
        int area = f.width() * f.height();
        for (int z = 0; z < f.depth(); z++) {
            double[] values = Arrays.copyOfRange(f.values(), z * area, (z + 1) * area);
            ImageProcessor plane = new FloatProcessor(f.width(), f.height(), values);
            stack.addSlice(
                    bitDepth == 8 ? plane.convertToByte(false) : bitDepth == 16 ? plane.convertToShort(false) : plane);
        }
        return new ImagePlus("image", stack);
    }

    /** The stored values of all planes in stack order; an RGB plane gives three. */
    public static Pixels pixels(ImagePlus image) {
        int colours = image.getBitDepth() == 24 ? 3 : 1;
        int area = image.getWidth() * image.getHeight();
        double[] values = new double[area * image.getStackSize() * colours];
        for (int n = 0; n < image.getStackSize() * colours; n++) {
            ImageProcessor plane = image.getStack().getProcessor(n / colours + 1);
            if (colours == 3) plane = plane.toFloat(n % 3, null);
            for (int p = 0; p < area; p++) values[n * area + p] = plane.getf(p);
        }
        return new Pixels(image.getWidth(), image.getHeight(), image.getStackSize() * colours, values);
    }

    public static Pixels pixels(RegionImage image) {
        ImageStack stack = new ImageStack(image.width(), image.height());
        for (int n = 1; n <= image.header().getStackSize(); n++) {
            stack.addSlice("", image.read(n, new Rectangle(image.width(), image.height())));
        }
        return pixels(new ImagePlus("", stack));
    }
}
