package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.TiffSizes;
import adaptivemorphology.files.internal.Unreadable;
import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** One image of a file, read region by region. */
public final class StoredImage implements RegionImage, ImageFile.Series {
    private static final double MOST_PIXELS = 1e14;
    /** What ImageJ needs for each plane of a header, with its copies. */
    private static final int BYTES_PER_PLANE = 100;

    private final ImageFile file;
    private final Planes planes;
    private final Stacking stacking;
    private final Description description;
    private final int series;
    private ImagePlus header;

    private StoredImage(ImageFile file, Planes planes, Stacking stacking, Description description, int series) {
        this.file = file;
        this.planes = planes;
        this.stacking = stacking;
        this.description = description;
        this.series = series;
    }

    /** One image, or several if the planes have an axis of series. */
    public static List<StoredImage> of(ImageFile file, Planes planes, Stacking stacking, Description description)
            throws IOException {
        int count = stacking.size(Axis.SERIES);
        double stored = (double) stacking.stackSize() * count;
        if (stored * planes.width() * planes.height() > MOST_PIXELS
                || stored * BYTES_PER_PLANE > Runtime.getRuntime().maxMemory()) {
            throw new IOException("it claims " + Names.of(stored) + " planes of " + planes.width() + "x"
                    + planes.height() + " pixels, which is too much");
        }
        boolean lacksDepth = description.lacksDepth && stacking.size('Z') > 1;
        if (lacksDepth) file.note(TiffSizes.NO_DEPTH);
        if (lacksDepth || description.wasMisread) file.wasMisread = true;
        return IntStream.range(0, count)
                .mapToObj(series -> new StoredImage(file, planes, stacking, description, series))
                .toList();
    }

    @Override
    public RegionImage open() {
        return this;
    }

    @Override
    public String name() {
        return description.name;
    }

    @Override
    public List<String> labelImages() {
        return description.labelImages;
    }

    @Override
    public String storedType() {
        return planes.type().toString();
    }

    @Override
    public synchronized ImagePlus header() {
        String title = file.path.toAbsolutePath().normalize().getFileName().toString();
        if (header == null) {
            header = Unreadable.guard(file.path, () -> description.header(title, planes.type(), stacking, series));
        }
        return header;
    }

    @Override
    public int width() {
        return planes.width();
    }

    @Override
    public int height() {
        return planes.height();
    }

    @Override
    public boolean holdsLabels() {
        return description.holdsLabels;
    }

    @Override
    public Object read(int index, Rectangle region) {
        return Unreadable.guard(file.path, () -> {
            if (!stacking.isRgb()) return planes.read(stacking.plane(series, index - 1, 0), region);
            int[] rgb = new int[region.width * region.height];
            for (int colour = 0; colour < 3; colour++) {
                byte[] values = (byte[]) planes.read(stacking.plane(series, index - 1, colour), region);
                for (int i = 0; i < rgb.length; i++) rgb[i] |= 0xff000000 | (values[i] & 0xff) << 16 - 8 * colour;
            }
            return rgb;
        });
    }
}
