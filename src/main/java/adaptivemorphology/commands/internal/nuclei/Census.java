package adaptivemorphology.commands.internal.nuclei;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.threads.Job;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The labelled objects of a slab, as far as they are selected. It reads the images in bands, so any size will do. */
public final class Census {
    private static final int PIXELS_PER_BAND = 1 << 22;

    private final Slab slab;
    private final Raster labels;
    private final Calibration calibration;
    private final List<Raster> channels = new ArrayList<>();
    private final Map<Integer, Tally> objects = new TreeMap<>();

    public Census(Slab slab, GreyImage labelImage, Calibration calibration, boolean withIntensities) {
        this.slab = slab;
        this.calibration = calibration;
        labels = VolumeImg.raster(slab.selected(labelImage));
        if (withIntensities) slab.channels().forEach(channel -> channels.add(VolumeImg.raster(channel)));
        int rows = Math.max(1, PIXELS_PER_BAND / labels.width);
        for (int z = 0; z < labels.depth; z++) {
            for (int y = 0; y < labels.height; y += rows) {
                count(new Box(0, y, z, labels.width, Math.min(rows, labels.height - y), 1));
            }
        }
    }

    private void count(Box band) {
        Volume numbers = labels.read(band);
        Volume[] values = channels.stream().map(channel -> channel.read(band)).toArray(Volume[]::new);
        for (int y = 0; y < band.height; y++) {
            Job.checkpoint();
            float[] row = numbers.row(y);
            Tally tally = null;
            for (int x = 0; x < row.length; x++) {
                if (!(row[x] > 0)) continue;
                if (tally == null || row[x] != row[x - 1]) {
                    tally = objects.computeIfAbsent(Labels.numberOf(row[x]), number -> new Tally(values.length));
                }
                tally.add(x, band.y + y, band.z);
                for (int c = 0; c < values.length; c++)
                    tally.add(c, calibration.getCValue(values[c].row(y)[x]));
            }
        }
    }

    /** Sizes and centres are calibrated, and centres are those that Analyze > Measure gives. */
    public void addRows() {
        double pixel = calibration.pixelWidth * calibration.pixelHeight;
        Map<Integer, Tally> listed =
                objects.isEmpty() ? Collections.singletonMap(0, new Tally(channels.size())) : objects;
        listed.forEach((number, tally) -> {
            Map<String, Object> row = slab.newRow();
            row.put("Label", number);
            if (slab.is3D()) row.put("Volume", tally.pixels * pixel * calibration.pixelDepth);
            else row.put("Area", tally.pixels * pixel);
            row.put("X", calibration.getX(tally.centre(0) + 0.5));
            row.put("Y", calibration.getY(tally.centre(1) + 0.5, labels.height));
            if (slab.is3D()) row.put("Z", calibration.getZ(tally.centre(2)));
            for (int c = 0; c < channels.size(); c++) {
                String channel = channels.size() > 1 ? " C" + (c + 1) : "";
                row.put("Mean" + channel, tally.sums[c] / tally.counts[c]);
                row.put("Total" + channel, tally.sums[c]);
            }
        });
        if (objects.isEmpty()) slab.keepHeadingsOnly();
    }

    /** For a plane. */
    public void addRois() {
        objects.forEach((number, tally) -> {
            Job.checkpoint();
            Box box = Box.between(tally.first[0], tally.first[1], 0, tally.last[0] + 1, tally.last[1] + 1, 1);
            Volume around = labels.read(box);
            ByteProcessor mask = new ByteProcessor(box.width, box.height);
            for (int y = 0; y < box.height; y++) {
                for (int x = 0; x < box.width; x++) mask.set(x, y, around.row(y)[x] == Labels.labelOf(number) ? 1 : 0);
            }
            mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
            Roi outline = new ThresholdToSelection().convert(mask);
            outline.setLocation(box.x, box.y);
            outline.setName("nucleus-" + number);
            slab.addRoi(outline, 0);
        });
    }

    private static final class Tally {
        final int[] first = {Integer.MAX_VALUE, Integer.MAX_VALUE};
        final int[] last = new int[2];
        final long[] positions = new long[3];
        /** For each channel, without its holes. */
        final double[] sums;

        final long[] counts;
        long pixels;

        Tally(int channels) {
            sums = new double[channels];
            counts = new long[channels];
        }

        void add(int x, int y, int z) {
            pixels++;
            positions[0] += x;
            positions[1] += y;
            positions[2] += z;
            first[0] = Math.min(first[0], x);
            first[1] = Math.min(first[1], y);
            last[0] = Math.max(last[0], x);
            last[1] = Math.max(last[1], y);
        }

        void add(int channel, double value) {
            if (Double.isNaN(value)) return;
            sums[channel] += value;
            counts[channel]++;
        }

        double centre(int axis) {
            return (double) positions[axis] / pixels;
        }
    }
}
