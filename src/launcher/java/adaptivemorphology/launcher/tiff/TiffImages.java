package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.files.internal.TiffCheck;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.Tag;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Axis;
import adaptivemorphology.launcher.stored.ChunkCache;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.Stacking;
import adaptivemorphology.launcher.stored.StoredImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Finds the images of a TIFF file, by the metadata of OME, ImageJ or tifffile, or else by the pages' sizes. */
public final class TiffImages {
    static final String USUAL_ORDER = "TZC";

    private final TiffFile tiff;
    private final ImageFile file;
    private final AxesFlag flag;
    private final ChunkCache cache = new ChunkCache();

    private TiffImages(TiffFile tiff, AxesFlag flag) {
        this.tiff = tiff;
        this.flag = flag;
        file = new ImageFile(tiff.path, tiff.big ? "BigTIFF" : "TIFF");
    }

    /** Null for the old dialects that only ImageJ knows. */
    public static ImageFile open(Path path, AxesFlag flag) throws IOException {
        flag.requireRowsThenColumns();
        TiffFile tiff = new TiffFile(path);
        Directory first = tiff.directories().get(0);
        if (first.has(Tag.ZEISS_LSM)) throw new IOException("it is a Zeiss LSM file. " + Unreadable.USE_BIO_FORMATS);
        boolean old = first.has(Tag.NIH_IMAGE) || first.has(Tag.IPLAB) || first.number(Tag.PHOTOMETRIC, 1) == Page.CMYK;
        if (old && ImageFiles.suitsImageJ(path)) return null;
        try {
            if (TiffCheck.isOme(tiff.description())) return OmeImages.open(tiff, flag);
        } catch (OmeImages.Mismatch e) {
            if (!flag.isGiven()) throw e;
        }
        return new TiffImages(tiff, flag).find();
    }

    private ImageFile find() throws IOException {
        List<Directory> pages = new ArrayList<>();
        for (Directory directory : tiff.directories()) {
            if (!directory.isAuxiliary()) pages.add(directory);
        }
        if (pages.isEmpty()) pages = tiff.directories();
        if (findShaped(pages)) return file;
        Map<String, List<Directory>> kinds = new LinkedHashMap<>();
        for (Directory page : pages)
            kinds.computeIfAbsent(new Page(page).kind(), kind -> new ArrayList<>())
                    .add(page);
        for (List<Directory> kind : kinds.values()) {
            if (isReducedCopy(kind, kinds.values())) file.note("Its smaller copies of the image are passed over.");
            else addStack(kind);
        }
        return file;
    }

    /** Not all writers flag the levels of a pyramid, or a thumbnail. */
    private static boolean isReducedCopy(List<Directory> kind, Collection<List<Directory>> kinds) throws IOException {
        Page small = new Page(kind.get(0));
        if (ShapedSeries.of(kind.get(0)) != null) return false;
        for (List<Directory> other : kinds) {
            Page large = new Page(other.get(0));
            double factor = (double) large.width / small.width;
            boolean similar = factor > 1.9 && Math.abs(large.height / factor - small.height) <= 1.5;
            if (similar && (large.tiled && kind.size() <= other.size() || kind.size() == 1 && factor >= 4)) return true;
        }
        return false;
    }

    private void addStack(List<Directory> pages) throws IOException {
        Page first = new Page(pages.get(0));
        long stated = pages.get(0) == tiff.directories().get(0) ? TiffCheck.statedPlanes(tiff) : 1;
        boolean implied = stated > pages.size()
                && first.isContiguous()
                && tiff.directories().size() == 1;
        TiffPlanes planes = new TiffPlanes(pages, implied ? (int) stated : pages.size(), cache, file::note);
        String text = pages.get(0).text(Tag.DESCRIPTION);
        List<Axis> axes = new ArrayList<>(text.startsWith("ImageJ") ? imageJAxes(text, planes, stated) : List.of());
        if (axes.isEmpty()) axes.add(new Axis('Z', planes.pages));
        if (first.samples > 1) axes.add(samples(first));
        add(planes, axes, TiffTags.describe(planes));
    }

    static Axis samples(Page page) throws IOException {
        return new Axis(page.isColour() ? Axis.COLOURS : 'C', page.samples);
    }

    /** Empty if they do not fit the pages. */
    private List<Axis> imageJAxes(String text, TiffPlanes planes, long stated) throws IOException {
        Properties values = new Properties();
        values.load(new StringReader(text.replace('\\', '/')));
        String order = values.getProperty("order", "czt").trim().toUpperCase(Locale.ROOT);
        if (!order.matches("CZT|CTZ|ZCT|ZTC|TCZ|TZC")) order = "CZT";
        List<Axis> axes = new ArrayList<>();
        double product = 1;
        for (char letter : order.toCharArray()) {
            String size = values.getProperty(
                    Map.of('C', "channels", 'Z', "slices", 'T', "frames").get(letter), "1");
            axes.add(0, new Axis(letter, size.trim().matches("\\d{1,9}") ? Integer.parseInt(size.trim()) : 0));
            product *= axes.get(0).size();
        }
        if (product == planes.pages) {
            if (stated > product * planes.first.samples) {
                file.note("Its description promises " + stated + " planes, but it has " + planes.pages + ".");
            }
            return axes;
        }
        // In 48-bit RGB, the channels are the samples.
        if (product == (double) planes.pages * planes.first.samples && axes.remove(new Axis('C', planes.first.samples)))
            return axes;
        if (stated > planes.pages && !flag.isGiven()) {
            throw new IOException("it is cut short: it has " + planes.pages + " of the " + stated
                    + " planes that its description promises. If that is meant, give --axes");
        }
        if (product > 1 && !flag.isGiven()) {
            file.note("Its description does not fit its " + planes.pages
                    + " planes, which are taken as slices. If not, give --axes.");
        }
        return List.of();
    }

    /** False if tifffile's shapes do not account for all pages, or say nothing that the pages do not. */
    private boolean findShaped(List<Directory> pages) throws IOException {
        List<ShapedSeries> found = new ArrayList<>();
        List<List<Directory>> shares = new ArrayList<>();
        for (int at = 0; at < pages.size(); at += shares.get(shares.size() - 1).size()) {
            ShapedSeries series = ShapedSeries.of(pages.get(at));
            if (series == null) return false;
            int count = series.isImplied(pages.size() - at) ? 1 : series.pages;
            if (count > pages.size() - at && flag.isGiven()) return false;
            if (count > pages.size() - at) throw new EOFException();
            found.add(series);
            shares.add(pages.subList(at, at + count));
        }
        // A stack that was written plane by plane.
        if (found.size() > 1 && found.stream().allMatch(series -> series.pages == 1)) return false;
        for (int i = 0; i < found.size(); i++) {
            TiffPlanes planes = new TiffPlanes(shares.get(i), found.get(i).pages, cache, file::note);
            Description description = TiffTags.describe(planes);
            found.get(i).describe(description);
            if (found.get(i).guessesChannels() && !flag.isGiven()) {
                file.note("Its " + planes.first.samples
                        + " samples are taken as channels. If they are not, give --axes.");
            }
            add(planes, found.get(i).axes, description);
        }
        return true;
    }

    private void add(TiffPlanes planes, List<Axis> axes, Description description) throws IOException {
        if (planes.first.photometric >= Page.CMYK
                && planes.first.photometric != Page.YCBCR
                && planes.first.samples > 1) {
            file.note("Its colours are not RGB; each sample becomes a channel, as it is stored.");
        }
        Stacking stacking = Stacking.of(axes, planes.type(), flag, USUAL_ORDER, file::note);
        file.series.addAll(StoredImage.of(file, planes, stacking, description));
    }
}
