package adaptivemorphology.batch.internal;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The file formats of results. */
final class ResultFiles {
    private ResultFiles() {}

    static void writeTiff(ImagePlus image, Path file) throws IOException {
        if (!new FileSaver(image).saveAsTiff(file.toString())) throw new IOException("the disk may be full");
    }

    static void writePng(ImagePlus image, Path file) throws IOException {
        if (image.getStackSize() > 1 || image.getBitDepth() == 32) {
            throw new IllegalArgumentException("PNG cannot hold a stack or 32-bit values. Name the output .tif.");
        }
        boolean deep = image.getBitDepth() == 16;
        ImageIO.write(
                deep ? ((ShortProcessor) image.getProcessor()).get16BitBufferedImage() : image.getBufferedImage(),
                "png",
                file.toFile());
    }
}
