package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.options.internal.Option;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.process.LUT;
import java.util.LinkedHashMap;
import java.util.Map;

/** The channels of an image as a dialog lists them: the names, each with its text as an option. */
final class ChannelNames {
    private static final String[] COLOURS = {"", "Blue", "Green", "Cyan", "Red", "Magenta", "Yellow", "Grey"};

    private ChannelNames() {}

    /** Empty unless the option names one channel of an image that has several. */
    static Map<String, String> offered(MorphologyCommand command, Option option, ImagePlus image) {
        Map<String, String> texts = new LinkedHashMap<>();
        boolean single = option.key.endsWith("_channel");
        if (image == null || !single && !(option.key.equals("channels") && ((ImageCommand) command).segments()))
            return texts;
        boolean rgb = image.getBitDepth() == 24;
        int count = image.getNChannels() * (rgb ? 3 : 1);
        if (count == 1) return texts;
        for (int c = 1; c <= count; c++) {
            texts.put(c + ": " + (rgb ? COLOURS[4 >> (c - 1) % 3] : nameOf(image, c)), String.valueOf(c));
        }
        if (!single) texts.put("All", "");
        else if (option.allowed().startsWith("whole, 0")) texts.put("None", "0");
        return texts;
    }

    /** The channel that a dialog starts on: the one it had last if the image has that, and else the one on display. */
    static String first(Option option, Map<String, String> texts, ImagePlus image) {
        boolean chosen = !option.text().isEmpty() || image.getBitDepth() == 24;
        return chosen && texts.containsValue(option.text()) ? option.text() : String.valueOf(image.getC());
    }

    /** Its slice label, as readers of microscope files set it, or else its colour. */
    private static String nameOf(ImagePlus image, int channel) {
        String label = image.getStack().getShortSliceLabel(channel, 40);
        if (label != null && !label.equals(image.getStack().getShortSliceLabel(channel % image.getNChannels() + 1, 40)))
            return label;
        if (!image.isComposite()) return "Channel " + channel;
        LUT lut = ((CompositeImage) image).getChannelLut(channel);
        int colour = lut.getRed(255) / 128 * 4 + lut.getGreen(255) / 128 * 2 + lut.getBlue(255) / 128;
        return colour == 0 ? "Channel " + channel : COLOURS[colour];
    }
}
