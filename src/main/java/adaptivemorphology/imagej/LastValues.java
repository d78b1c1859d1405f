package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.options.internal.Option;
import ij.ImagePlus;
import ij.WindowManager;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What was last entered in each dialog, until ImageJ quits. Macros never see it. */
final class LastValues {
    /** Texts, so that no closed image stays in memory. */
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    static {
        // On the screen crops are better, but macros that name no view must keep getting whole images.
        TEXTS.put("Parameter Sweep/view", "Crop");
    }

    private LastValues() {}

    static void remember(MorphologyCommand command) {
        for (Option option : command.options().all()) TEXTS.put(command.label() + "/" + option.key, option.text());
    }

    static void restore(MorphologyCommand command) {
        for (Option option : command.options().all()) {
            String text = TEXTS.get(command.label() + "/" + option.key);
            // Setting a default would count as choosing it, and it would no longer give way in 3-D.
            if (text == null || text.equals(option.text())) continue;
            if (option.type() == ImagePlus.class) option.setValue(WindowManager.getImage(text));
            else option.set(text);
        }
    }
}
