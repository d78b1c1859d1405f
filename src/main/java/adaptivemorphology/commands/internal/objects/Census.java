package adaptivemorphology.commands.internal.objects;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.objects.LabelledImage;
import adaptivemorphology.objects.MeasureObjects;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.objects.internal.Shape;
import adaptivemorphology.objects.internal.Shapes;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** The labelled objects of a slab, as far as they are selected: their rows and their outlines. */
public final class Census {
    private static final Color OUTLINE = Color.YELLOW;

    private Census() {}

    /** A measurer in the image's calibration. */
    public static MeasureObjects measurer(Slab slab) {
        Calibration size = slab.calibration();
        double zeroY = size.getY(0, (int) slab.image().dimension(1));
        double height = size.getY(1, (int) slab.image().dimension(1)) > zeroY ? size.pixelHeight : -size.pixelHeight;
        // The z step may be given, or come from a depth in another unit.
        boolean ownDepth = Math.abs(size.pixelDepth / size.pixelWidth / slab.zStep() - 1) < 1e-6;
        return new MeasureObjects()
                .voxel(size.pixelWidth, height, ownDepth ? size.pixelDepth : slab.zStep() * size.pixelWidth)
                .origin(size.xOrigin, height > 0 ? size.yOrigin : zeroY / size.pixelHeight, size.zOrigin);
    }

    /** The objects of an image that an option names, or with null of the slab itself. */
    public static GreyImage labels(Slab slab, ImagePlus image, String role) {
        if (image != null && image.getBitDepth() == 24) throw notLabels(role);
        LabelledImage found = new LabelledImage(slab.labelsFrom(image, role), role);
        if (found.wasMask()) slab.note("The " + role + " is a mask, so each connected part is one object.");
        return found.labels();
    }

    static IllegalArgumentException notLabels(String role) {
        return new IllegalArgumentException("The " + role + " is RGB, but labels must be 8-, 16- or 32-bit numbers.");
    }

    /** Adds the rows to the command's table. Unit, which is text, stands before the columns of shape. */
    public static void addRows(Slab slab, ObjectTable table) {
        List<String> headings = table.headings();
        int at = Stream.of("Perimeter", "Surface", "Tortuosity")
                .mapToInt(headings::indexOf)
                .max()
                .orElse(-1);
        headings.add(at < 0 ? headings.size() : at, "Unit");
        String unit = VoxelSize.unit(slab.calibration());
        slab.addRows(
                table.size(),
                headings,
                (row, heading) -> heading.equals("Unit") ? unit : (Object) table.get(row, heading));
        slab.summarise("Count", table.size());
    }

    /** Hands over each object's outline in each of its slices, with the slice. Names are such as nucleus-7. */
    public static void outline(Slab slab, Shapes shapes, String noun, ObjIntConsumer<Roi> receiver) {

        for (Shape shape : shapes) {
            Job.checkpoint();
            Box box = shape.bounds();
            for (int z = box.z; z < box.endZ(); z++) {
                Roi outline =
                        outline(shapes.labels.read(new Box(box.x, box.y, z, box.width, box.height, 1)), shape.label());
                if (outline == null) continue;
                outline.setLocation(box.x + outline.getBounds().x, box.y + outline.getBounds().y);
                outline.setName(noun + "-" + Names.of(shape.label()));
                receiver.accept(outline, z);
            }
        }
    }

    /** A copy for an overlay. */
    public static Roi drawn(Roi outline) {
        Roi copy = (Roi) outline.clone();
        copy.setStrokeColor(OUTLINE);
        return copy;
    }

    private static Roi outline(Volume plane, float label) {
        ByteProcessor mask = new ByteProcessor(plane.width, plane.height);
        for (int y = 0; y < plane.height; y++) {
            for (int x = 0; x < plane.width; x++) mask.set(x, y, plane.row(y)[x] == label ? 1 : 0);
        }
        mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
        return new ThresholdToSelection().convert(mask);
    }
}
