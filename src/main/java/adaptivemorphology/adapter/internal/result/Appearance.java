package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.input.Source;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;

/** Gives a result the input's colours, and a display range that suits its kind. */
final class Appearance {
    private static final Color[] RGB = {Color.RED, Color.GREEN, Color.BLUE};

    private final Source source;
    private final int[] channels;
    private final Density density;
    private final Kind kind;
    private final double[] lowest;
    private final double[] highest;

    /** The kind is {@code GREY} only if all levels are. The channels are the source's that the result has. */
    Appearance(Source source, int[] channels, Density density, Kind kind) {
        this.source = source;
        this.channels = channels;
        this.density = density;
        this.kind = kind;
        lowest = new double[source.channels];
        highest = new double[source.channels];
        Arrays.fill(highest, kind == Kind.MASK ? 255 : 0);
    }

    boolean followsValues() {
        return kind != Kind.GREY && kind != Kind.MASK && kind != Kind.COLOUR;
    }

    /** Widens a channel's display range, which always holds 0, to the finite values of a row. */
    void include(int channel, float[] row) {
        if (!followsValues()) return;
        float low = 0;
        float high = 0;
        for (float value : row) {
            if (value > high && value < Float.MAX_VALUE) high = value;
            if (value < low && value > -Float.MAX_VALUE) low = value;
        }
        synchronized (this) {
            lowest[channel] = Math.min(lowest[channel], low);
            highest[channel] = Math.max(highest[channel], high);
        }
    }

    ImagePlus dress(ImagePlus plain) {
        if (plain.getBitDepth() == 24) return plain;
        if (plain.getNChannels() == 1) {
            LUT lut = lut(channels[0], plain);
            plain.getProcessor().setLut(lut);
            if (plain.getStackSize() > 1) plain.getStack().setColorModel(lut);
            return plain;
        }
        int mode = source.image.isComposite() ? source.image.getCompositeMode() : source.rgb ? IJ.COMPOSITE : IJ.COLOR;
        CompositeImage composite = new CompositeImage(plain, kind == Kind.LABELS ? IJ.COLOR : mode);
        LUT[] luts = new LUT[plain.getNChannels()];
        Arrays.setAll(luts, c -> lut(channels[c % channels.length], plain));
        composite.setLuts(luts);
        return composite;
    }

    private LUT lut(int channel, ImagePlus result) {
        LUT input = inputLut(channel);
        LUT lut = kind == Kind.LABELS ? labelColours() : (LUT) input.clone();
        if (kind == Kind.GREY) {
            double one = density.convert(input.min, kind);
            double other = density.convert(input.max, kind);
            lut.min = Math.min(one, other);
            lut.max = Math.max(one, other);
        } else {
            lut.min = lowest[channel];
            lut.max = result.getBitDepth() == 8 ? 255 : highest[channel];
        }
        return lut;
    }

    private LUT inputLut(int channel) {
        if (source.image.getBitDepth() == 24 || source.isReadAsShown()) {
            LUT lut = LUT.createLutFromColor(source.rgb && !source.isReadAsShown() ? RGB[channel % 3] : Color.WHITE);
            lut.max = 255;
            return lut;
        }
        if (source.image.isComposite()) return ((CompositeImage) source.image).getChannelLut(channel + 1);
        return source.image.getProcessor().getLut();
    }

    /** Black for 0, then hues a golden angle apart, in three shades. */
    private static LUT labelColours() {
        byte[][] rgb = new byte[3][256];
        for (int i = 1; i < 256; i++) {
            int colour = Color.HSBtoRGB(i * 0.381966f, i % 3 == 0 ? 0.45f : 0.9f, i % 3 == 1 ? 0.7f : 1);
            for (int part = 0; part < 3; part++) rgb[part][i] = (byte) (colour >> 16 - 8 * part);
        }
        return new LUT(rgb[0], rgb[1], rgb[2]);
    }
}
