package adaptivemorphology.launcher.tiff;

import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.tiff.Directory;
import adaptivemorphology.files.internal.tiff.Page;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Axis;
import adaptivemorphology.launcher.stored.ChunkCache;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.Inside;
import adaptivemorphology.launcher.stored.Quantity;
import adaptivemorphology.launcher.stored.Stacking;
import adaptivemorphology.launcher.stored.StoredImage;
import adaptivemorphology.launcher.stored.Unit;
import ij.process.LUT;
import ij.util.Tools;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The images that OME-XML describes, in one TIFF file or a set of them. */
public final class OmeImages {
    private static final Pattern OWN_UUID = Pattern.compile("<(?:\\w+:)?OME\\b[^>]*\\sUUID=[\"']([^\"']+)");

    private final ImageFile file;
    private final AxesFlag flag;
    private final Path folder;
    private final ChunkCache cache = new ChunkCache();
    private final Map<Path, TiffFile> opened = new HashMap<>();
    /** The file that was asked for; null if that is a companion. */
    private final TiffFile own;

    /** The name that the XML has for the file that was asked for, which may have been renamed since. */
    private String ownName = "";

    private OmeImages(Path path, TiffFile own, AxesFlag flag) {
        this.own = own;
        this.flag = flag;
        file = new ImageFile(path, "OME-TIFF");
        folder = path.getParent() == null ? Path.of("") : path.getParent();
        if (own != null) opened.put(path.normalize(), own);
    }

    static ImageFile open(TiffFile tiff, AxesFlag flag) throws IOException {
        OmeImages images = new OmeImages(tiff.path, tiff, flag);
        Xml root = Xml.parse(tiff.description());
        String uuid = root.get("UUID");
        for (Xml pointer : root.children("BinaryOnly")) {
            Path other = Inside.folder(images.folder, pointer.get("MetadataFile"));
            if (!Files.isRegularFile(other))
                throw new Mismatch("its metadata are in " + other.getFileName() + ", which is missing");
            root = Xml.parse(TiffFile.isTiff(other) ? new TiffFile(other, 1).description() : Files.readString(other));
            images.file.members.add(other);
        }
        images.ownName = nameOf(uuid, root, images.file.members.size() == 1);
        return images.find(root);
    }

    /** The one name with that UUID, or else the only name in the file's own XML; empty if there is none. */
    private static String nameOf(String uuid, Xml root, boolean embedded) {
        Set<String> all = new HashSet<>();
        Set<String> matching = new HashSet<>();
        for (Xml image : root.children("Image")) {
            for (Xml data : image.child("Pixels").children("TiffData")) {
                Xml id = data.child("UUID");
                all.add(id == Xml.NONE ? "" : key(id));
                if (id != Xml.NONE && id.text().trim().equals(uuid)) matching.add(key(id));
            }
        }
        Set<String> names = matching.isEmpty() && embedded ? all : matching;
        return names.size() == 1 ? names.iterator().next() : "";
    }

    private static String key(Xml uuid) {
        return uuid.get("FileName") + " " + uuid.text().trim();
    }

    /** Opens a set by the file that holds nothing but its XML. */
    public static ImageFile openCompanion(Path path, AxesFlag flag) throws IOException {
        return new OmeImages(path, null, flag).find(Xml.parse(Files.readString(path)));
    }

    /** The first image's description; null if there is none. */
    public static String info(TiffFile tiff) throws IOException {
        return Xml.parse(tiff.description()).child("Image").child("Description").text();
    }

    private ImageFile find(Xml root) throws IOException {
        List<Xml> images = root.children("Image");
        if (root.contains("TiffData"))
            images.removeIf(image -> image.child("Pixels").child("TiffData") == Xml.NONE);
        if (images.size() > 1 && images.removeIf(OmeImages::hasNoPlanes)) {
            file.note("Series that hold no planes are passed over, and not counted.");
            file.wasMisread = true;
        }
        if (images.isEmpty()) throw new Mismatch("its OME-XML describes no image");
        if (root.contains("Modulo"))
            file.note("Its further axes, such as angles or lifetimes, stay folded into C, Z or T.");
        int nextPage = 0;
        for (Xml image : images) {
            for (Xml data : image.child("Pixels").children("TiffData")) file.members.add(pathOf(data));
            if (missingFile(image) == null || images.size() == 1) {
                nextPage += add(image, nextPage);
            } else {

                file.series.add(() -> Unreadable.guard(file.path, () -> {
                    throw new IOException(missingFile(image) + ". With --series, its other series can be read");
                }));
            }
        }
        return file;
    }

    /** As a well that was not imaged. */
    private static boolean hasNoPlanes(Xml image) {
        List<Xml> data = image.child("Pixels").children("TiffData");
        return !data.isEmpty() && data.stream().allMatch(OmeImages::isEmpty);
    }

    private static boolean isEmpty(Xml data) {
        return data.get("PlaneCount").trim().equals("0");
    }

    /** Refuses a file that has the name of a member, but says that it is another. */
    private void checkMembers(List<Xml> entries) throws IOException {
        Map<String, Set<Path>> filesOfUuid = new HashMap<>();
        for (Xml data : entries) {
            if (data.child("UUID") == Xml.NONE) continue;
            filesOfUuid
                    .computeIfAbsent(data.child("UUID").text().trim(), any -> new HashSet<>())
                    .add(pathOf(data));
        }
        for (Map.Entry<String, Set<Path>> named : filesOfUuid.entrySet()) {
            Path path = named.getValue().iterator().next();
            // Some writers give all files one UUID, which then tells nothing.
            if (named.getKey().isEmpty() || named.getValue().size() > 1 || path.equals(file.path)) continue;
            Matcher stated = OWN_UUID.matcher(tiffAt(path).description());
            if (stated.find() && !stated.group(1).trim().equalsIgnoreCase(named.getKey())) {
                throw new Mismatch(
                        "its member " + path.getFileName() + " has another UUID, and belongs to another set");
            }
        }
    }

    /** Why the image cannot be read; null if all its files are there. */
    private String missingFile(Xml image) throws IOException {
        for (Xml data : image.child("Pixels").children("TiffData")) {
            Path path = pathOf(data);
            if (!Files.isRegularFile(path)) return "it is one of a set, of which " + path.getFileName() + " is missing";
        }
        return null;
    }

    /** Returns the number of its pages. An image with no TiffData begins at the next page. */
    private int add(Xml image, int nextPage) throws IOException {
        if (missingFile(image) != null) throw new Mismatch(missingFile(image));
        Xml pixels = image.child("Pixels");
        List<Xml> data = pixels.children("TiffData");
        // In a file's only image, a count of 0 can but mean that the writer did not know it.
        if (!hasNoPlanes(image) && data.removeIf(OmeImages::isEmpty)) file.wasMisread = true;
        checkMembers(data);
        Page first = new Page(
                tiffOf(data.isEmpty() ? Xml.NONE : data.get(0)).directories().get(0));
        if (!data.isEmpty()) first = new Page(pages(data.get(0), 0, 1).get(0));
        List<Axis> axes = axes(pixels, first.samples);
        List<Directory> pages = data.isEmpty() ? pages(Xml.NONE, nextPage, Axis.planes(axes)) : place(data, axes);
        TiffPlanes planes = new TiffPlanes(pages, pages.size(), cache, file::note);
        if (planes.width() != pixels.whole("SizeX", 0) || planes.height() != pixels.whole("SizeY", 0)) {
            throw new Mismatch("its OME-XML claims " + pixels.get("SizeX") + "x" + pixels.get("SizeY")
                    + " pixels, but its pages have " + planes.width() + "x" + planes.height());
        }
        if (first.samples > 1) axes.add(TiffImages.samples(first));
        Stacking stacking = Stacking.of(axes, planes.type(), flag, TiffImages.USUAL_ORDER, file::note);
        file.series.addAll(StoredImage.of(file, planes, stacking, describe(image, planes)));
        return pages.size();
    }

    /** Slowest first, and without the samples, which SizeC counts too. */
    private static List<Axis> axes(Xml pixels, int samples) throws IOException {
        String order = pixels.get("DimensionOrder");
        if (!order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)"))
            throw new Mismatch("its OME-XML has the DimensionOrder \"" + order + "\"");
        List<Axis> axes = new ArrayList<>();
        for (char letter : order.substring(2).toCharArray()) {
            int size = pixels.whole("Size" + letter, 1);
            axes.add(0, new Axis(letter, letter == 'C' && size % samples == 0 ? size / samples : size));
        }
        return axes;
    }

    /** The page of each plane; null for one that the file leaves out. */
    private List<Directory> place(List<Xml> entries, List<Axis> axes) throws IOException {
        int planes = Axis.planes(axes);
        SortedMap<Integer, Directory> placed = new TreeMap<>();
        for (Xml data : entries) {
            int plane = 0;
            for (Axis axis : axes) {
                int first = data.whole("First" + axis.letter(), 0);
                if (first >= axis.size()) throw new Mismatch("its OME-XML places a plane outside the image");
                plane = plane * axis.size() + first;
            }
            int all = Math.min(planes - plane, tiffOf(data).directories().size());
            int count = data.whole(
                    "PlaneCount", data.whole("NumPlanes", data.get("IFD").isEmpty() ? all : 1));
            for (Directory page : pages(data, 0, Math.min(planes - plane, count == 0 ? all : count)))
                placed.put(plane++, page);
        }
        if (placed.size() < planes) {
            file.note("It holds only " + placed.size() + " of its " + planes + " planes. The others are taken as 0.");
        }
        return IntStream.range(0, planes).mapToObj(placed::get).toList();
    }

    private List<Directory> pages(Xml data, int usualFirst, int count) throws IOException {
        List<Directory> all = tiffOf(data).directories();
        long end = (long) data.whole("IFD", usualFirst) + count;
        if (end > all.size()) throw cutShort(all.size(), end);
        return all.subList((int) end - count, (int) end);
    }

    private static Mismatch cutShort(long found, long promised) {
        return new Mismatch(
                "it is cut short: it has " + found + " of the " + promised + " planes that its OME-XML promises");
    }

    private Path pathOf(Xml data) throws IOException {
        Xml uuid = data.child("UUID");
        if (own != null && (uuid == Xml.NONE || key(uuid).equals(ownName))) return own.path;
        if (uuid.get("FileName").isEmpty()) throw new Mismatch("its OME-XML does not name the files of its planes");
        return Inside.folder(folder, uuid.get("FileName"));
    }

    private TiffFile tiffOf(Xml data) throws IOException {
        return tiffAt(pathOf(data));
    }

    private TiffFile tiffAt(Path member) {
        Path path = member.normalize();
        if (!opened.containsKey(path)) opened.put(path, Unreadable.guard(path, () -> new TiffFile(path)));
        return opened.get(path);
    }

    private static Description describe(Xml image, TiffPlanes planes) throws IOException {
        Description description = TiffTags.describe(planes);
        Xml pixels = image.child("Pixels");
        description.name = image.get("Name");
        if (image.child("Description") != Xml.NONE)
            description.info = image.child("Description").text();
        setSizes(pixels::get, description);
        String records = PlaneRecords.of(
                pixels, pixels.whole("SizeC", 1) / (planes.first.isColour() ? planes.first.samples : 1));
        if (records != null) description.properties.put(PlaneRecords.PROPERTY, records);
        if (pixels.children("Channel").isEmpty() || planes.first.samples > 1) return description;
        description.channels.clear();
        for (Xml channel : pixels.children("Channel")) {
            String name = channel.get("Name").isEmpty() ? null : channel.get("Name");
            String rgba = channel.get("Color");
            LUT lut = rgba.matches("-?\\d{1,10}")
                    ? LUT.createLutFromColor(new Color((int) (Long.parseLong(rgba) >> 8)))
                    : null;
            description.channels.add(new Description.Channel(name, lut, 0, 0));
        }
        return description;
    }

    /** From the attributes of Pixels, which are empty if they are missing. */
    static void setSizes(UnaryOperator<String> attributes, Description description) {
        description.setSizes(
                quantity(attributes, "PhysicalSizeX", Unit.MICRON),
                quantity(attributes, "PhysicalSizeY", Unit.MICRON),
                quantity(attributes, "PhysicalSizeZ", Unit.MICRON));
        description.setInterval(quantity(attributes, "TimeIncrement", Unit.SECOND));
    }

    private static Quantity quantity(UnaryOperator<String> attributes, String name, Unit usual) {
        String unit = attributes.apply(name + "Unit");
        return new Quantity(
                Math.abs(Tools.parseDouble(attributes.apply(name).trim(), 0)), unit.isEmpty() ? usual : Unit.of(unit));
    }

    /** The XML does not fit the files. With --axes, the pages are then read without it. */
    static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1;

        Mismatch(String cause) {
            super(cause + ". With --axes, its own pages are read as they are");
        }
    }
}
