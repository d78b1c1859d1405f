package adaptivemorphology.bench;

import adaptivemorphology.testing.Commands;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Random;

/** The images that are timed. */
final class Scenes {
    static final int SIDE = 2048;

    private Scenes() {}

    /** The camera photograph, mirrored to fill the size, plus noise of σ 10. In a stack it drifts along x. */
    static ImagePlus photograph(int side, int depth, int bitDepth) {
        ImageProcessor camera = Commands.sample("Camera").getProcessor();
        Random random = new Random(1);
        ImageStack stack = new ImageStack(side, side);
        for (int z = 0; z < depth; z++) {
            FloatProcessor plane = new FloatProcessor(side, side);
            for (int p = 0; p < side * side; p++) {
                double value = camera.get(mirror(p % side + z), mirror(p / side)) + 10 * random.nextGaussian();
                plane.setf(p, (float) (bitDepth == 16 ? 16 * value : value));
            }
            stack.addSlice(
                    bitDepth == 8 ? plane.convertToByte(false) : bitDepth == 16 ? plane.convertToShort(false) : plane);
        }
        return new ImagePlus("photograph", stack);
    }

    /** A bright corridor that winds outwards from the centre; it and its walls are four pixels wide. */
    static ImagePlus spiral() {
        ByteProcessor plane = new ByteProcessor(SIDE, SIDE);
        for (int p = 0; p < SIDE * SIDE; p++) {
            double x = p % SIDE - SIDE / 2.0;
            double y = p / SIDE - SIDE / 2.0;
            double turns = Math.hypot(x, y) / 8 - Math.atan2(y, x) / (2 * Math.PI);
            if (turns - Math.floor(turns) < 0.5 || Math.hypot(x, y) < 4) plane.set(p, 200);
        }
        return new ImagePlus("spiral", plane);
    }

    static ImagePlus plateau() {
        ByteProcessor plane = new ByteProcessor(SIDE, SIDE);
        plane.set(200);
        return new ImagePlus("plateau", plane);
    }

    /** A marker that is dark but for a spot in the centre, from which all else must be reached. */
    static ImagePlus seed() {
        ByteProcessor plane = new ByteProcessor(SIDE, SIDE);
        plane.setValue(200);
        plane.fillRect(SIDE / 2 - 3, SIDE / 2 - 3, 7, 7);
        return new ImagePlus("seed", plane);
    }

    private static int mirror(int position) {
        return position / 512 % 2 == 0 ? position % 512 : 511 - position % 512;
    }
}
