package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.RegionImages;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.LUT;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a file says of an image, besides its axes and pixels. Readers fill in what they find. */
public final class Description {
    public String name = "";
    public String info;
    public Calibration calibration = new Calibration();
    /** One for each of the file's planes, where RGB counts as one; or none. */
    public String[] sliceLabels = {};

    public final List<Channel> channels = new ArrayList<>();
    /** One of {@link IJ}'s display modes. */
    public int mode = IJ.COMPOSITE;

    public boolean holdsLabels;
    /** Whether the file gives a pixel size but no distance between slices. */
    public boolean lacksDepth;
    /** As {@link ImageFile#wasMisread}. */
    public boolean wasMisread;
    /** The label images that are stored with it, by their paths in the file. */
    public final List<String> labelImages = new ArrayList<>();
    /** Further properties for ImageJ, which a result inherits. */
    public final Map<String, String> properties = new TreeMap<>();

    /** The source of the ROIs, the properties and a lone channel's colours; null if there are none. */
    private ImagePlus original;

    public static Description of(ImagePlus image) {
        Description description = new Description();
        description.original = image;
        description.info = image.getInfoProperty();
        description.calibration = image.getCalibration().copy();
        return description;
    }

    /** Sets the pixel sizes, in the unit of x. One that is not above 0 is unknown, and taken to be that of x. */
    public void setSizes(Quantity x, Quantity y, Quantity z) {
        if (!x.isKnown()) return;
        calibration.setUnit(x.unit().imageJ());
        calibration.setYUnit(null);
        calibration.setZUnit(null);
        calibration.pixelWidth = x.value();
        calibration.pixelHeight = y.isKnown() ? y.in(x.unit()) : x.value();
        lacksDepth = !z.isKnown() || x.unit().isNamed() && !z.unit().isNamed();
        calibration.pixelDepth = lacksDepth ? x.value() : z.in(x.unit());
        wasMisread = false;
    }

    public void setInterval(Quantity interval) {
        if (!interval.isKnown()) return;
        calibration.frameInterval = interval.value();
        calibration.setTimeUnit(interval.unit().isNamed() ? interval.unit().imageJ() : "frame");
    }

    /** A stand-in with planes of one pixel. */
    ImagePlus header(String title, SampleType type, Stacking stacking, int series) {
        int bitDepth = stacking.isRgb() ? 24 : type.bitDepth();
        int count = stacking.size('C');
        boolean perChannel = channels.size() == count && !stacking.isRgb();
        boolean perPlane = sliceLabels.length == stacking.stackSize() * stacking.size(Axis.SERIES);
        ImageStack stack = new ImageStack(1, 1, stacking.stackSize());
        for (int i = 0; i < stack.size(); i++) {
            stack.setPixels(RegionImages.allocate(bitDepth, 1), i + 1);
            if (perPlane)
                stack.setSliceLabel(sliceLabels[stacking.plane(series, i, 0) / stacking.size(Axis.COLOURS)], i + 1);
            else if (perChannel) stack.setSliceLabel(channels.get(i % count).name(), i + 1);
        }
        ImagePlus header = new ImagePlus(title, stack);
        header.setDimensions(count, stacking.size('Z'), stacking.size('T'));
        if (bitDepth != 24) header = coloured(header, perChannel);
        header.setOpenAsHyperStack(header.getNDimensions() > 3 || original != null && original.getOpenAsHyperStack());
        header.setCalibration(calibration);
        complete(header.getCalibration(), type, header.getNSlices());
        header.setProperty("Info", info);
        if (original == null) return header;
        header.setProperties(original.getPropertiesAsArray());
        properties.forEach(header::setProp);
        header.setOverlay(original.getOverlay());
        if (original.getRoi() != null) header.setRoi((Roi) original.getRoi().clone());
        return header;
    }

    private void complete(Calibration own, SampleType type, int slices) {
        if (lacksDepth && slices > 1 && Unit.of(own.getUnit()).isNamed()) VoxelSize.forgetDepth(own);
        if (type.isSigned16() && !calibration.calibrated()) own.setSigned16BitCalibration();
    }

    private ImagePlus coloured(ImagePlus plain, boolean perChannel) {
        if (plain.getNChannels() == 1) {
            boolean inherits = original != null && original.getBitDepth() == plain.getBitDepth();
            LUT lut = (inherits ? original : plain).getProcessor().getLut();
            plain.getProcessor().setLut(perChannel ? channels.get(0).appliedTo(lut) : lut);
            return plain;
        }
        CompositeImage composite = new CompositeImage(plain, mode);
        LUT[] luts = composite.getLuts();
        if (perChannel) Arrays.setAll(luts, c -> channels.get(c).appliedTo(luts[c]));
        composite.setLuts(luts);
        return composite;
    }

    /** The name and the colours may be null. The display range is in ImageJ's stored values; 0 to 0 if unknown. */
    public record Channel(String name, LUT colours, double low, double high) {
        LUT appliedTo(LUT usual) {
            // A channel's colour must not turn an image in which 0 is white into its negative.
            LUT lut = (LUT) (colours == null || Export.isWhiteAtZero(usual) ? usual : colours).clone();
            lut.min = low < high ? low : usual.min;
            lut.max = low < high ? high : usual.max;
            return lut;
        }
    }
}
