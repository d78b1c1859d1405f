package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.testing.Folders;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlinesTest extends Runs {
    @Test
    void outlinesAreDrawnIntoAPngAndLieOverATiff() {
        save(1, "in.tif");
        run(NUCLEI, "in.tif", "labels.tif", "overlay=Yes");
        assertEquals(1, IJ.openImage(at("labels.tif").toString()).getOverlay().size());
        run(NUCLEI, "in.tif", "labels.tif", "");
        ImagePlus channels = IJ.createImage("", "16-bit black composite-mode", 128, 128, 2, 1, 1);
        channels.getStack().getProcessor(2).set(60, 60, 900);
        channels.getStack().getProcessor(2).set(61, 60, 900);
        ((CompositeImage) channels).resetDisplayRanges();
        Folders.save(channels, at("channels.tif"));
        run("Outline Objects", "labels.tif", "a.png", "intensity_image=[" + at("channels.tif") + "]");
        ImageProcessor picture = IJ.openImage(at("a.png").toString()).getProcessor();
        assertEquals(
                2,
                IntStream.range(0, 128)
                        .filter(x -> picture.get(x, 16) == Color.YELLOW.getRGB())
                        .count());
        assertEquals(Color.GREEN.getRGB(), picture.get(60, 60));
    }
}
