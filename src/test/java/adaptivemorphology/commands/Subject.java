package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.objects.ObjectsCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import java.util.Set;
import java.util.stream.Stream;

/** An image command under test. Compare Images gets a flat reference, and its PSNRs stand in for pixels. */
record Subject(String label) {
    private static final Set<String> NOT_GREY = Set.of(
            "Auto Remove Background",
            "Auto Enhance Filaments",
            "Auto Trace Filaments",
            "Auto Segment Nuclei",
            "Auto Segment Cells",
            "Auto Find Spots",
            "Auto Analyze Cells",
            "Marker Watershed",
            "Auto Binarize Page",
            "Granulometry",
            "Toggle Binarize",
            "Toggle Segment",
            "Flat Zones",
            "Orientation Field",
            "Compare Images");

    static Stream<Subject> all() {
        return Catalog.commands().stream()
                .map(Catalog.Entry::create)
                .filter(command -> command instanceof ImageCommand && !(command instanceof ObjectsCommand))
                .map(command -> new Subject(command.label()));
    }

    boolean isGrey() {
        return !NOT_GREY.contains(label);
    }

    String in3D() {
        if (label.equals("Auto Binarize Page")) return "dimensions=2D";
        return "dimensions=3D" + (label.startsWith("Structurally") ? " element=Disk" : "");
    }

    ImageCommand command(ImagePlus image, String options) {
        ImageCommand command = (ImageCommand) Catalog.find(label);
        command.options().set(options);
        command.setImage(image);
        if (command instanceof CompareImagesCommand) {
            ImagePlus black = IJ.createImage("black", image.getWidth(), image.getHeight(), image.getNSlices(), 8);
            command.options().get("reference").setValue(black);
        }
        if (command instanceof MarkerWatershedCommand) {
            ImagePlus markers = IJ.createImage("markers", image.getWidth(), image.getHeight(), image.getNSlices(), 8);
            markers.getStack().setVoxel(0, 0, 0, 2);
            // A flat image is to give a flat result.
            if (image.getStatistics().stdDev != 0)
                markers.getStack().setVoxel(image.getWidth() - 1, image.getHeight() - 1, 0, 3);
            command.options().get("marker_image").setValue(markers);
        }
        return command;
    }

    /** Null for a command that only measures. */
    ImagePlus result(ImagePlus image, String options) {
        return run(image, options).results().values().stream().findFirst().orElse(null);
    }

    Pixels values(ImagePlus image, String options) {
        ImageCommand command = run(image, options);
        if (!command.results().isEmpty()) return Commands.pixels(Commands.mainResult(command));
        return Pixels.plane(command.table().size(), command.table().getColumn("PSNR"));
    }

    /** The result must be that for the same values as floats, rounded and clipped. The unit is 1 unless it is given. */
    void assertAsOnFloats(ImagePlus image, String options) {
        ImagePlus result = result(image, options);
        Pixels exact = values(
                Commands.imagePlus(Commands.pixels(image), 32),
                options.contains("unit=") ? options : options + " unit=1");
        if (result != null && result.getBitDepth() != 32) {
            exact = exact.map(value -> Math.max(0, Math.min((1 << result.getBitDepth()) - 1, Math.floor(value + 0.5))));
        }
        exact.assertMatches(values(image, options), 0);
    }

    private ImageCommand run(ImagePlus image, String options) {
        Pixels before = Commands.pixels(image);
        ImageCommand command = command(image, options);
        command.run();
        before.assertMatches(Commands.pixels(image), 0);
        return command;
    }
}
