package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that go with a preview. */
final class PreviewReport {
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+([eE]-?\\d+)?");

    private PreviewReport() {}

    /** For the finished preview of the whole plane. */
    static String of(ImageCommand run, List<PlaneView> views) {
        StringBuilder text = new StringBuilder("Preview ready.");
        if (views.size() == 1 && views.get(0).isUnchanged()) text.append(" These settings change nothing here.");
        for (String note : run.findings().notes) text.append(" " + note);
        for (RegionImage result : run.regions().values()) {
            if (!result.holdsLabels()) continue;
            boolean several = result.header().getNChannels() > 1;
            text.append(" Labels: " + counts(result.header()) + (several ? ", by channel. Channels picks one." : "."));
        }
        if (!run.unitsUsed().isEmpty()) text.append(" Grey unit: " + rounded(run.unitsUsed()) + ".");
        if (run.table() == null || run.table().size() != 1) return text.toString();
        Tables.rows(run.table()).get(0).forEach((heading, value) -> {
            if (!(value instanceof Double)) return;
            double number = (Double) value;
            text.append(" " + heading + ": " + IJ.d2s(number, number == Math.rint(number) ? 0 : 3) + ".");
        });
        return text.toString();
    }

    /** How many labels each channel has in this plane. */
    private static String counts(ImagePlus labels) {
        List<String> counts = new ArrayList<>();
        for (int n = 1; n <= labels.getStackSize(); n++) {
            ImageProcessor plane = labels.getStack().getProcessor(n);
            BitSet seen = new BitSet();
            for (int p = 0; p < plane.getPixelCount(); p++) {
                if (plane.getf(p) >= 1) seen.set((int) plane.getf(p));
            }
            counts.add(String.valueOf(seen.cardinality()));
        }
        return String.join(", ", counts);
    }

    /** Such as "radius 9.5, 12 pixels": the unit of several channels' values is named once. */
    static String measured(String key, String values) {
        return key + " " + rounded(values).replaceAll(" [a-z]+,", ",");
    }

    /** The text with its decimal numbers cut to three digits. */
    static String rounded(String text) {
        StringBuffer shorter = new StringBuffer();
        Matcher number = DECIMAL.matcher(text);
        while (number.find()) {
            BigDecimal value = new BigDecimal(number.group(), new MathContext(3));
            number.appendReplacement(shorter, value.stripTrailingZeros().toPlainString());
        }
        return number.appendTail(shorter).toString();
    }
}
