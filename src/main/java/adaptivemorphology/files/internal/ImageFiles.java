package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.FileImage;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.tiff.TiffFile;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file that holds one image. ImageJ fills in what a damaged file lacks, or shows a dialog; this throws. */
public final class ImageFiles {
    private ImageFiles() {}

    /** An image of more bytes than the threshold stays in its file, as a {@link FileImage}. */
    public static ImagePlus open(Path path, long threshold) {
        ImageFile file = Formats.best().open(path);
        if (file.series.size() > 1) {
            throw new IllegalArgumentException(
                    path + " holds " + file.series.size() + " series. Save the one you mean as a file of its own.");
        }
        ImagePlus image = Unreadable.guard(path, () -> {
            RegionImage stored = file.series(1).open();
            boolean stays = RegionImages.bytes(stored) > threshold && !(stored instanceof OpenImage);
            return stays ? new FileImage(stored) : RegionImages.load(stored, threshold);
        });
        for (String note : file.takeNotes()) IJ.log(path.getFileName() + ": " + note);
        FileInfo origin = image.getOriginalFileInfo() == null ? new FileInfo() : image.getOriginalFileInfo();
        origin.directory = path.toAbsolutePath().getParent() + File.separator;
        origin.fileName = path.getFileName().toString();
        image.setFileInfo(origin);
        return image;
    }

    /** Whether ImageJ's own reader, unguarded, gets the file right. */
    public static boolean suitsImageJ(Path path) {
        try {
            if (TiffFile.isTiff(path)) return TiffCheck.obstacle(new TiffFile(path)) == null;
            return Files.isRegularFile(path) && !PngReader.isNeededFor(path) && ImageJReader.open(path) != null;
        } catch (IOException e) {
            return false;
        }
    }
}
