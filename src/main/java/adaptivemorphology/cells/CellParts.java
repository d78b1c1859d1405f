package adaptivemorphology.cells;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.objects.MeasureObjects;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.watershed.internal.Steps;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Measures the nucleus and the cytoplasm of each cell, as more columns for a table that has a row for each. */
public final class CellParts {
    private static final String[] NAMES = {"Nucleus", "Cytoplasm"};

    private final MeasureObjects measurer;
    private final GreyImage[] parts;

    /** A cell holds its nucleus, under the same label. The measurer gives the calibration, and is changed. */
    public CellParts(
            MeasureObjects measurer,
            RandomAccessibleInterval<? extends RealType<?>> nuclei,
            RandomAccessibleInterval<? extends RealType<?>> cells) {
        this.measurer = measurer;
        Raster inner = VolumeImg.raster(nuclei);
        Raster whole = inner.requireSameSize(VolumeImg.raster(cells), "image of cells");
        Raster outer = Steps.each(whole, inner, (cell, nucleus) -> nucleus > 0 ? 0 : cell)
                .kept();
        parts = new GreyImage[] {VolumeImg.wrap(inner), VolumeImg.wrap(outer)};
    }

    /**
     * Adds each part's size, and for each channel its Mean and Total in each part, its mean in the whole cell, and the
     * Ratio of the two parts' means. A part with no pixels has no mean.
     */
    public ObjectTable withIntensities(ObjectTable table, List<GreyImage> channels) {
        ObjectTable[] measured = measure(channels);
        String size = table.headings().contains("Area") ? "Area" : "Volume";
        IntToDoubleFunction[] sizes = cells(table, measured, size, 0);
        ObjectTable more = withParts(table, size, sizes);
        for (int c = 1; c <= channels.size(); c++) {
            String channel = channels.size() > 1 ? " C" + c : "";
            IntToDoubleFunction[] means = cells(table, measured, "Mean" + channel, Double.NaN);
            more = withParts(more, "Mean" + channel, means)
                    .with("Whole Mean" + channel, row -> weightedMean(means, sizes, row))
                    .with("Ratio" + channel, row -> means[0].applyAsDouble(row) / means[1].applyAsDouble(row));
            more = withParts(more, "Total" + channel, cells(table, measured, "Total" + channel, 0));
        }
        return more;
    }

    private static double weightedMean(IntToDoubleFunction[] means, IntToDoubleFunction[] sizes, int row) {
        double inner = sizes[0].applyAsDouble(row);
        double outer = sizes[1].applyAsDouble(row);
        double sum = inner > 0 ? inner * means[0].applyAsDouble(row) : 0;
        return (outer > 0 ? sum + outer * means[1].applyAsDouble(row) : sum) / (inner + outer);
    }

    /**
     * Adds how many points lie in each row's object, which is the whole cell or else its nucleus, and how many in each
     * part. The points are pixels of 1 on 0.
     */
    public ObjectTable withCounts(ObjectTable table, String heading, GreyImage points, boolean wholeCell) {
        IntToDoubleFunction[] counts = cells(table, measure(Collections.singletonList(points)), "Total", 0);
        return withParts(
                table.with(
                        heading, row -> counts[0].applyAsDouble(row) + (wholeCell ? counts[1].applyAsDouble(row) : 0)),
                heading,
                counts);
    }

    private ObjectTable[] measure(List<GreyImage> channels) {
        return Arrays.stream(parts).map(measurer.intensities(channels)::apply).toArray(ObjectTable[]::new);
    }

    /** For each part, one of its columns by the rows of the table. */
    private static IntToDoubleFunction[] cells(ObjectTable table, ObjectTable[] parts, String heading, double absent) {
        IntToDoubleFunction[] cells = new IntToDoubleFunction[parts.length];
        Arrays.setAll(cells, part -> row -> {
            int own = parts[part].rowOf(table.get(row, "Label"));
            return own < 0 ? absent : parts[part].get(own, heading);
        });
        return cells;
    }

    private static ObjectTable withParts(ObjectTable table, String heading, IntToDoubleFunction[] cells) {
        return table.with(NAMES[0] + " " + heading, cells[0]).with(NAMES[1] + " " + heading, cells[1]);
    }
}
