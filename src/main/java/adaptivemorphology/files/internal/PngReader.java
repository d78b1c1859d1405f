package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.input.Shown;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.Opener;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** ImageJ paints a PNG with transparency onto white RGB, which changes grey and 16-bit values. This keeps them. */
final class PngReader {
    private PngReader() {}

    static boolean isNeededFor(Path path) throws IOException {
        return new Opener().getFileType(path.toString()) == Opener.PNG
                && isNeededFor(decode(path).getColorModel());
    }

    private static boolean isNeededFor(ColorModel model) {
        return model.hasAlpha() && (model.getNumColorComponents() == 1 || model.getComponentSize(0) > 8);
    }

    static ImagePlus read(ImageFile file) throws IOException {
        BufferedImage picture = decode(file.path);
        ColorModel model = picture.getColorModel();
        if (isTransparent(picture)) {
            file.note(
                    isNeededFor(model) ? "Its transparency is left out." : "Its transparent parts are taken as white.");
        }
        if (!isNeededFor(model))
            return new Opener().openImage(file.path.toAbsolutePath().toString());
        ImageStack stack = new ImageStack(picture.getWidth(), picture.getHeight());
        for (int band = 0; band < model.getNumColorComponents(); band++) {
            ImageProcessor plane = model.getComponentSize(0) > 8
                    ? new ShortProcessor(picture.getWidth(), picture.getHeight())
                    : new ByteProcessor(picture.getWidth(), picture.getHeight());
            for (int y = 0; y < picture.getHeight(); y++) {
                for (int x = 0; x < picture.getWidth(); x++)
                    plane.set(x, y, picture.getRaster().getSample(x, y, band));
            }
            stack.addSlice(null, plane.getPixels());
        }
        ImagePlus image = new ImagePlus(file.path.getFileName().toString(), stack);
        if (stack.size() > 1) image = new CompositeImage(image, IJ.COMPOSITE);
        image.setProperty(Shown.OPACITY, opacity(picture));
        return image;
    }

    private static ImageProcessor opacity(BufferedImage picture) {
        ImageProcessor alphas = new ByteProcessor(picture.getWidth(), picture.getHeight());
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) alphas.set(x, y, picture.getRGB(x, y) >>> 24);
        }
        return alphas;
    }

    private static boolean isTransparent(BufferedImage picture) {
        for (int y = 0; y < picture.getHeight() && picture.getColorModel().hasAlpha(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                if (picture.getRGB(x, y) >>> 24 != 255) return true;
            }
        }
        return false;
    }

    private static BufferedImage decode(Path path) throws IOException {
        BufferedImage picture = ImageIO.read(path.toFile());
        if (picture == null) throw new IOException("it is damaged");
        return picture;
    }
}
