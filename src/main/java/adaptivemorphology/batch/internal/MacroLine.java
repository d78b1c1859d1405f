package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.ResultKinds;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.OptionText;
import adaptivemorphology.options.internal.Spelling;
import ij.ImagePlus;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command and its options, from a line as the Recorder writes it for macros or for scripts. */
public final class MacroLine {
    private static final String TEXT = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern RUN = Pattern.compile(
            "\\s*(?:IJ\\.)?run\\(\\s*(?:\\w+\\s*,\\s*)?" + TEXT + "\\s*(?:,\\s*" + TEXT + "\\s*)?\\);?\\s*");

    public final String label;
    public final String options;

    private MacroLine(String label, String options) {
        this.label = label;
        this.options = options == null ? "" : options.replaceAll("\\\\([\\\\\"])", "$1");
    }

    /** Null if the text is no such line. */
    public static MacroLine parse(String text) {
        Matcher parts = RUN.matcher(text);
        return parts.matches() ? new MacroLine(parts.group(1), parts.group(2)) : null;
    }

    /** Whether its command gives labels. False for a line that this version cannot run. */
    boolean givesLabels() {
        try {
            MorphologyCommand command = Catalog.find(label);
            for (Map.Entry<String, String> entry : OptionText.parse(options)) {
                Option option = command.options().get(entry.getKey());
                // A second image has no say in it, and would have to be opened.
                if (option.type() != ImagePlus.class) option.set(entry.getValue());
            }
            return command instanceof ImageCommand && ResultKinds.areLabels((ImageCommand) command);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Whether the line asks for the same, if the options that it leaves out have their defaults. */
    boolean means(MorphologyCommand command) {
        if (!Spelling.same(label, command.label())) return false;
        Map<String, String> given = new HashMap<>();
        for (Option option : Catalog.find(label).options().all()) given.put(option.key, option.text());
        for (Map.Entry<String, String> entry : OptionText.parse(options)) {
            if (given.put(entry.getKey(), entry.getValue()) == null) return false;
        }
        return command.options().all().stream()
                .allMatch(option ->
                        !command.options().applies(option) || option.text().equals(given.get(option.key)));
    }
}
