package adaptivemorphology.bench;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.Random;

/** Measure Objects beside scikit-image's regionprops_table, which Debian's python3-skimage has. */
final class Measuring {
    private static final int SIDE = 4096;
    private static final int COUNT = 50_000;
    private static final int SPACING = 18;

    private Measuring() {}

    static void print() {
        ImagePlus labels = disks();
        ImagePlus grey = Scenes.photograph(SIDE, 1, 16);
        new FileSaver(labels).saveAsTiff("target/bench/labels.tif");
        new FileSaver(grey).saveAsTiff("target/bench/grey.tif");
        double ours = Stopwatch.millis(() -> {
            MorphologyCommand command = Catalog.find("Measure Objects");
            command.options().get("intensity_image").setValue(grey);
            if (Commands.run(command, labels).table().size() != COUNT)
                throw new IllegalStateException("Objects are missing.");
        });
        double theirs = Double.parseDouble(Jvm.output(List.of(
                "/usr/bin/python3",
                "src/bench/python/regionprops.py",
                "target/bench/labels.tif",
                "target/bench/grey.tif")));
        new Table("Measure Objects: 4096², 50,000 objects", "ours, ms", "scikit-image, ms", "times faster", "target")
                .row(ours, theirs, theirs / ours, "10");
    }

    private static ImagePlus disks() {
        Random random = new Random(1);
        FloatProcessor labels = new FloatProcessor(SIDE, SIDE);
        for (int i = 0, across = SIDE / SPACING; i < COUNT; i++) {
            labels.setValue(i + 1);
            labels.fillOval(i % across * SPACING, i / across * SPACING, 10 + random.nextInt(9), 10 + random.nextInt(9));
        }
        return new ImagePlus("labels", labels);
    }
}
