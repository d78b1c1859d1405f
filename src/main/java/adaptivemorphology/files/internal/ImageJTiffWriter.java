package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.NewDirectory;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.files.internal.tiff.TiffFile;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import java.awt.Rectangle;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Writes ImageJ's TIFF piece by piece. ImageJ encodes the tags, for a copy with planes of one pixel; the size and the
 * pixels are then put in.
 */
final class ImageJTiffWriter {
    private static final long FOUR_GIGABYTES = 0xffffffffL;
    private static final int PIECE_WIDTH = 2048;

    private final RegionImage image;
    private final int pages;
    /** 3 where ImageJ stores channels named Red, Green and Blue as one 48-bit page. */
    private final int planesInPage;

    private final int bytesPerPixel;
    private final long pageBytes;
    private final ByteOrder order;

    private ImageJTiffWriter(RegionImage image, FileInfo tags) {
        this.image = image;
        order = tags.intelByteOrder ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        planesInPage = tags.fileType == FileInfo.RGB48 ? 3 : 1;
        pages = image.header().getStackSize() / planesInPage;
        bytesPerPixel = tags.getBytesPerPixel();
        pageBytes = (long) image.width() * image.height() * bytesPerPixel;
    }

    static void write(RegionImage image, Path file) throws IOException {
        FileInfo tags = tags(RegionImages.standIn(image.header()));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new TiffEncoder(tags).write(out);
        }
        new ImageJTiffWriter(image, tags).replace(file);
    }

    private static FileInfo tags(ImagePlus small) {
        FileInfo tags = small.getFileInfo();
        FileSaver saver = new FileSaver(small);
        tags.description = saver.getDescriptionString();
        tags.info = small.getInfoProperty();
        tags.sliceLabels = small.getStack().getSliceLabels();
        tags.overlay = FileSaver.getOverlay(small);
        tags.properties = small.getPropertiesAsArray();
        if (small.isComposite()) saver.saveDisplayRangesAndLuts(small, tags);
        return tags;
    }

    private void replace(Path file) throws IOException {
        // No other TIFF can hold such a plane, and ImageJ could not open it anyway.
        boolean big = pageBytes > FOUR_GIGABYTES;
        Directory small = new TiffFile(file, 1).directories().get(0);
        NewDirectory directory = new NewDirectory(big, order);
        for (int tag : small.tags()) directory.copy(small, tag);
        directory.number(Tag.WIDTH, image.width()).number(Tag.HEIGHT, image.height());
        directory.number(Tag.ROWS_PER_STRIP, image.height());
        directory.longs(Tag.STRIP_BYTE_COUNTS, pageBytes).longs(Tag.STRIP_OFFSETS, 0);
        int head = directory.fileHeader(0).length;
        long start = head + directory.size();
        long at = start + pages * pageBytes + 1 & ~1L;
        Writing.requireRoom(file, at);
        // Past 4 GB, ImageJ writes the first directory alone.
        boolean more = pages > 1 && (big || at + (long) pages * directory.size() < FOUR_GIGABYTES);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            Writing.put(out, 0, directory.fileHeader(head));
            Writing.put(out, head, directory.longs(Tag.STRIP_OFFSETS, start).bytes(head, more ? at : 0));
            Job.Steps steps = Job.steps(pages);
            for (int page = 0; page < pages; page++) {
                int index = page;
                steps.run(() -> pixels(out, index, start + index * pageBytes));
            }
            directory.remove(Tag.IMAGEJ_BYTE_COUNTS);
            directory.remove(Tag.IMAGEJ_METADATA);
            directory.remove(Tag.DESCRIPTION);
            for (int page = 1; more && page < pages; page++, at += directory.size()) {
                directory.longs(Tag.STRIP_OFFSETS, start + page * pageBytes);
                Writing.put(out, at, directory.bytes(at, page + 1 < pages ? at + directory.size() : 0));
            }
        }
    }

    private void pixels(FileChannel out, int page, long start) {
        int width = Math.min(image.width(), PIECE_WIDTH);
        List<Rectangle> pieces = RegionImages.tiles(image, width, RegionImages.PIECE / width);
        Job.Steps steps = Job.steps(pieces.size());
        for (Rectangle piece : pieces) {
            steps.run(() -> {
                byte[] bytes = RegionImages.bytes(read(page, piece), order);
                int run = piece.width == image.width() ? bytes.length : piece.width * bytesPerPixel;
                for (int row = 0; row < bytes.length / run; row++) {
                    long pixel = (long) (piece.y + row) * image.width() + piece.x;
                    Writing.put(out, start + pixel * bytesPerPixel, ByteBuffer.wrap(bytes, row * run, run));
                }
            });
        }
    }

    private Object read(int page, Rectangle piece) {
        if (planesInPage == 1) return image.read(page + 1, piece);
        short[] interleaved = new short[3 * piece.width * piece.height];
        for (int colour = 0; colour < 3; colour++) {
            short[] plane = (short[]) image.read(colour + 1, piece);
            for (int i = 0; i < plane.length; i++) interleaved[3 * i + colour] = plane[i];
        }
        return interleaved;
    }
}
