package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.TiffFile;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.io.RoiDecoder;
import ij.measure.Calibration;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** ImageJ's own readers, for the files that they get right. */
final class ImageJReader {
    private static final float EXACT_IN_A_FLOAT = 1 << 24;

    private ImageJReader() {}

    static ImageFile open(Path path) throws IOException {
        if (Formats.isZarr(path)) throw leftToOthers("it is a Zarr folder");
        if (!Files.isRegularFile(path)) throw new NoSuchFileException(path.toString());
        if (!Files.isReadable(path)) throw new AccessDeniedException(path.toString());
        if (Files.size(path) < 8) throw new EOFException();
        int type = new Opener().getFileType(path.toAbsolutePath().toString());
        // Fiji hands all else to Bio-Formats through this plugin.
        boolean fiji = type == Opener.UNKNOWN && IJ.getClassLoader().getResource("HandleExtraFileTypes.class") != null;
        boolean tiff = !fiji && type != Opener.TIFF_AND_DICOM && TiffFile.isTiff(path);
        ImageFile file = new ImageFile(path, fiji ? "Bio-Formats" : tiff ? "TIFF" : name(type));
        long stackBytes = tiff ? checkTiff(path) : 0;
        if (!tiff) PictureCheck.check(type, file);
        file.series.add(() ->
                new OpenImage(Unreadable.guard(path, () -> read(file, type, stackBytes > Heap.comfortable()))));
        return file;
    }

    /** Returns the bytes of a stack that can be streamed; else 0. */
    static long checkTiff(Path path) throws IOException {
        TiffFile file = new TiffFile(path);
        String obstacle = TiffCheck.obstacle(file);
        if (obstacle != null) throw leftToOthers(obstacle);
        Page first = new Page(file.directories().get(0));
        long planes = Math.max(TiffCheck.statedPlanes(file), file.directories().size());
        // ImageJ's virtual stacks take one channel from each plane.
        boolean streams = planes > 1 && first.samples * first.bits <= 32;
        Unreadable.checkFits(first.width, first.height, Math.ceil(first.samples * first.bits / 8.0));
        TiffCheck.checkDeflated(file);
        return streams ? planes * first.bytes() : 0;
    }

    private static ImagePlus read(ImageFile file, int type, boolean streams) throws IOException {
        String path = file.path.toAbsolutePath().toString();
        ImagePlus image;
        if (type == Opener.PNG) image = PngReader.read(file);
        else image = streams ? FileInfoVirtualStack.openVirtual(path) : new Opener().openImage(path);
        if (image == null || image.getWidth() == 0) {
            throw new IOException("ImageJ cannot open it. " + Unreadable.USE_BIO_FORMATS);
        }
        if (streams) {
            byte[] roi =
                    ImageJMetadata.of(new TiffFile(file.path, 1).directories().get(0)).roi;
            if (roi != null) image.setRoi(RoiDecoder.openFromByteArray(roi));
        }
        if (file.format.equals("TIFF")) correctSizes(file, image);
        if (file.format.matches("PNG|GIF|BMP") && image.getBitDepth() == 8 && image.getStackSize() == 1)
            checkPalette(file, image);
        return checked(file, image);
    }

    private static void correctSizes(ImageFile file, ImagePlus image) throws IOException {
        Directory page = new TiffFile(file.path, 1).directories().get(0);
        Calibration calibration = image.getLocalCalibration();
        if (TiffSizes.correct(page, calibration)) file.wasMisread = true;
        if (image.getNSlices() > 1 && TiffSizes.lacksDepth(page, calibration)) {
            VoxelSize.forgetDepth(calibration);
            file.note(TiffSizes.NO_DEPTH);
            file.wasMisread = true;
        }
    }

    /** Programs that shrink files put a grey image's values into a palette, in any order. ImageJ gives the indices. */
    private static void checkPalette(ImageFile file, ImagePlus image) {
        ImageProcessor plane = image.getProcessor();
        if (plane.isColorLut()) {
            file.note("It has a colour palette, whose indices are processed. For a photograph, save it as RGB.");
            return;
        }
        int[] greys = new int[256];
        IndexColorModel palette = (IndexColorModel) plane.getColorModel();
        Arrays.setAll(greys, palette::getRed);
        int[] counts = plane.getHistogram();
        int[] used = IntStream.range(0, 256)
                .filter(i -> counts[i] > 0)
                .map(i -> greys[i])
                .toArray();
        boolean rises = IntStream.range(1, used.length).anyMatch(i -> used[i] > used[i - 1]);
        boolean falls = IntStream.range(1, used.length).anyMatch(i -> used[i] < used[i - 1]);
        if (!rises || !falls) return;
        plane.applyTable(greys);
        image.setProcessor(new ByteProcessor(plane.getWidth(), plane.getHeight(), (byte[]) plane.getPixels()));
    }

    private static ImagePlus checked(ImageFile file, ImagePlus image) throws IOException {
        FileInfo stored = image.getOriginalFileInfo();
        if (stored == null) return image;
        if (file.format.equals("DICOM")) {
            double bytes = (double) stored.width * stored.height * stored.getBytesPerPixel() * stored.nImages;
            if (stored.getOffset() + bytes > Files.size(file.path)) throw new EOFException();
        }
        if (stored.fileType == FileInfo.GRAY32_INT) checkIntegers(file, image.getStack());
        if (stored.fileType == FileInfo.ARGB) file.note("Its fourth sample, for transparency, is left out.");
        return image;
    }

    /** ImageJ takes all 32-bit integers as signed, and rounds them to floats. */
    private static void checkIntegers(ImageFile file, ImageStack stack) throws IOException {
        boolean unsigned = file.format.equals("TIFF")
                && new Page(new TiffFile(file.path, 1).directories().get(0)).format == 1;
        for (int n = 1; n <= stack.size(); n++) {
            for (float value : (float[]) stack.getPixels(n)) {
                if (unsigned && value < 0) throw leftToOthers("it has unsigned 32-bit values of over 2^31");
                if (Math.abs(value) > EXACT_IN_A_FLOAT)
                    file.note("Values above 16,777,216 are rounded to 32-bit floats.");
            }
        }
    }

    private static String name(int type) throws IOException {
        if (type == Opener.PNG) return "PNG";
        if (type == Opener.JPEG) return "JPEG";
        if (type == Opener.GIF) return "GIF";
        if (type == Opener.BMP) return "BMP";
        if (type == Opener.PGM) return "PGM";
        if (type == Opener.FITS) return "FITS";
        if (type == Opener.ZIP) return "ZIP";
        if (type == Opener.DICOM || type == Opener.TIFF_AND_DICOM) return "DICOM";
        throw new IOException("its format is unknown. " + Unreadable.USE_BIO_FORMATS);
    }

    private static IOException leftToOthers(String obstacle) {
        return new IOException(obstacle + ", which ImageJ's own reader would get wrong. Use the launcher (bin/morph,"
                + " on Java 17 or later), or open it with Bio-Formats and save it as ImageJ's TIFF");
    }
}
