package adaptivemorphology.files.internal;

import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Decodes JPEG data strictly. Java's decoder only warns of missing data, and fills in grey. */
public final class Jpeg {
    private Jpeg() {}

    /** The samples as they are stored, with no conversion of colours. */
    public static Raster decode(ImageInputStream in) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try {
            reader.setInput(in, true, true);
            Unreadable.checkFits(reader.getWidth(0), reader.getHeight(0), 4);
            Raster raster = reader.readRaster(0, null);
            if (anyMatches(warnings, "Corrupt JPEG data(?!.*extraneous)")) {
                throw new IOException("it is damaged: in its JPEG data");
            }
            if (anyMatches(warnings, "Truncated")) throw new EOFException();
            return raster;
        } catch (IOException e) {
            if (anyMatches(warnings, "Truncated") || e.getCause() instanceof EOFException) throw new EOFException();
            throw e;
        } finally {
            reader.dispose();
        }
    }

    private static boolean anyMatches(List<String> warnings, String start) {
        return warnings.stream().anyMatch(warning -> warning.matches("(?s)" + start + ".*"));
    }
}
