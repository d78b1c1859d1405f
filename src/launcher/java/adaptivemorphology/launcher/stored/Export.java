package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.RegionImages;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An image as formats other than ImageJ's hold it. They have no density calibration, so it goes into the values. */
public final class Export {
    private final RegionImage image;
    private final ImagePlus header;
    /** Null if the values go as they are stored, or as signed 16-bit ones. */
    private final float[] calibrated;

    public Export(RegionImage image) {
        this.image = image;
        header = image.header();
        calibrated = type(header).kind() == 'f' && header.getBitDepth() != 32
                ? header.getCalibration().getCTable()
                : null;
    }

    /** For RGB, that of one colour. */
    public static SampleType type(ImagePlus header) {
        Calibration calibration = header.getCalibration();
        if (header.getBitDepth() == 24) return SampleType.UINT8;
        if (calibration.isSigned16Bit()) return SampleType.INT16;
        return header.getBitDepth() == 32 || calibration.calibrated()
                ? new SampleType('f', 32)
                : new SampleType('u', header.getBitDepth());
    }

    /** The colours of RGB are interleaved. The caller does not change the bytes. */
    public byte[] read(int index, Rectangle region, ByteOrder order) {
        Object pixels = image.read(index, region);
        if (calibrated != null) {
            float[] values = new float[region.width * region.height];
            for (int i = 0; i < values.length; i++) {
                values[i] =
                        calibrated[pixels instanceof byte[] bytes ? bytes[i] & 0xff : ((short[]) pixels)[i] & 0xffff];
            }
            return RegionImages.bytes(values, order);
        }
        byte[] bytes = RegionImages.bytes(pixels, order);
        if (type(header).isSigned16()) {
            for (int i = order == ByteOrder.BIG_ENDIAN ? 0 : 1; i < bytes.length; i += 2) bytes[i] ^= (byte) 0x80;
        }
        return bytes;
    }

    /** With the display range in stored values. Not for RGB. */
    public static LUT lut(ImagePlus header, int channel) {
        return header.isComposite()
                ? ((CompositeImage) header).getChannelLut(channel + 1)
                : header.getProcessor().getLut();
    }

    /** Whether the image is shown with 0 as white, as a TIFF file can ask for. */
    public static boolean isWhiteAtZero(ImagePlus header) {
        return header.getBitDepth() != 24 && !header.isComposite() && isWhiteAtZero(lut(header, 0));
    }

    static boolean isWhiteAtZero(LUT lut) {
        return lut.getRGB(0) == Color.WHITE.getRGB() && lut.getRGB(255) == Color.BLACK.getRGB();
    }

    /** OME-Zarr wants labels to be integers, and ImageJ holds them as floats. */
    public static SampleType typeInZarr(RegionImage image) {
        return image.holdsLabels() && image.header().getBitDepth() == 32 ? SampleType.UINT32 : type(image.header());
    }

    /** As {@link #read}, in the type that {@link #typeInZarr} gives. */
    public byte[] readForZarr(int index, Rectangle region) {
        byte[] bytes = read(index, region, ByteOrder.LITTLE_ENDIAN);
        if (!typeInZarr(image).equals(SampleType.UINT32)) return bytes;
        ByteBuffer values = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < bytes.length; at += Float.BYTES) values.putInt(at, (int) (long) values.getFloat(at));
        return bytes;
    }

    /** As 0xRRGGBB; white for a table that ends in black. */
    public static int colour(ImagePlus header, int channel) {
        int brightest = lut(header, channel).getRGB(255) & 0xffffff;
        return brightest == 0 || header.getCompositeMode() == IJ.GRAYSCALE ? 0xffffff : brightest;
    }
}
