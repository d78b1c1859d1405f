package adaptivemorphology.files.internal;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.TiffDecoder;
import ij.plugin.FileInfoVirtualStack;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Opens image files. ImageJ fills in what a damaged file lacks, or shows a dialog; this throws instead. */
public final class ImageFiles {
    private ImageFiles() {}

    /** A TIFF stack of more bytes than the threshold is opened as a virtual stack. */
    public static ImagePlus open(Path path, long threshold) {
        if (!Files.isRegularFile(path)) throw unreadable(path, "there is no such file.");
        if (!Files.isReadable(path)) throw unreadable(path, "there is no permission to read it.");
        String absolute = path.toAbsolutePath().toString();
        ImagePlus image;
        try {
            int type = new Opener().getFileType(absolute);
            if (type == Opener.TIFF && checkTiff(path) > threshold) return FileInfoVirtualStack.openVirtual(absolute);
            if (type == Opener.PNG || type == Opener.JPEG) checkPicture(path.toFile());
            image = canOpen(type) ? new Opener().openImage(absolute) : null;
        } catch (IOException | RuntimeException e) {
            String cause = e instanceof IOException && e.getMessage() != null ? e.getMessage() : "it is damaged";
            throw unreadable(path, cause.replaceAll("\\s+", " ").replaceAll("[. ]+$", "") + ".");
        }
        if (image != null && image.getWidth() > 0) return image;
        throw unreadable(
                path,
                "ImageJ does not know its format. For CZI, ND2, LIF and the like, run the same command from a macro"
                        + " in headless Fiji, which has Bio-Formats: see \"Other file formats\" in the manual.");
    }

    /** The Info text of a TIFF file; null if there is none, or no such file. */
    public static String info(Path path) {
        try {
            FileInfo[] planes = Files.isRegularFile(path) ? tiffPlanes(path) : null;
            return planes == null ? null : planes[0].info;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    private static boolean canOpen(int type) {
        int[] images = {
            Opener.TIFF,
            Opener.PNG,
            Opener.JPEG,
            Opener.GIF,
            Opener.BMP,
            Opener.PGM,
            Opener.DICOM,
            Opener.FITS,
            Opener.ZIP,
            Opener.TIFF_AND_DICOM
        };
        for (int known : images) {
            if (type == known) return true;
        }
        // Fiji hands all else to Bio-Formats through this plugin.
        return type == Opener.UNKNOWN && IJ.getClassLoader().getResource("HandleExtraFileTypes.class") != null;
    }

    private static FileInfo[] tiffPlanes(Path path) throws IOException {
        File file = path.toAbsolutePath().toFile();
        return new TiffDecoder(file.getParent() + File.separator, file.getName()).getTiffInfo();
    }

    /** Checks that all planes are there, and returns their bytes when unpacked; 0 for a single plane. */
    private static long checkTiff(Path path) throws IOException {
        FileInfo[] planes = tiffPlanes(path);
        if (planes == null || planes.length == 0) throw new IOException("it is damaged");
        long bytes = 0;
        long length = Files.size(path);
        for (FileInfo plane : planes) {
            int count = planes.length == 1 ? Math.max(1, plane.nImages) : 1;
            long size = (long) plane.width * plane.height * plane.getBytesPerPixel() * count;
            if (end(plane, size) > length) throw new IOException("it is cut short");
            bytes += size;
        }
        boolean stack = planes.length > 1 || planes[0].nImages > 1;
        // ImageJ's virtual stacks take one channel from each plane.
        return stack && planes[0].getBytesPerPixel() <= 4 ? bytes : 0;
    }

    private static long end(FileInfo plane, long size) {
        boolean plain = plane.compression <= FileInfo.COMPRESSION_NONE
                && plane.fileType != FileInfo.BITMAP
                && plane.fileType != FileInfo.GRAY12_UNSIGNED;
        if (plain || plane.stripOffsets == null || plane.stripLengths == null) {
            return plane.getOffset() + (plain ? size : 0);
        }
        int last = Math.min(plane.stripOffsets.length, plane.stripLengths.length) - 1;
        return Integer.toUnsignedLong(plane.stripOffsets[last]) + plane.stripLengths[last];
    }

    private static void checkPicture(File file) throws IOException {
        if (ImageIO.read(file) == null) throw new IOException("it is damaged");
    }

    private static IllegalArgumentException unreadable(Path path, String cause) {
        return new IllegalArgumentException("Cannot read " + path + ": " + cause);
    }
}
