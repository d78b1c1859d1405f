package adaptivemorphology.launcher.tiff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.launcher.Judges;
import ij.IJ;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OmeTiffWriterTest {
    @Test
    void aFileTooLongForTiffBecomesABigTiff(@TempDir Path folder) throws IOException, InterruptedException {
        RegionImage image = new OpenImage(IJ.createImage("ramp", "16-bit ramp", 40, 300, 3));
        Path file = folder.resolve("big.ome.tif");
        OmeTiffWriter.write(image, file, 100);
        assertTrue(Judges.run("read_results.py", file).get(0).contains("\"big\": true"));
        assertArrayEquals(Judges.values(image, 512), Judges.floats(folder.resolve("big.ome.tif.0")));
    }
}
