package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.MacroLine;
import adaptivemorphology.options.internal.Option;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In the dialogs that run another command, keeps the choice of that command and its options in step. */
final class InnerCommand {
    /** It may stand among other recorded lines. */
    private static final Pattern CALL = Pattern.compile("run\\(.*?[^\\\\]\"\\)");

    private static final String DEPENDENT = "options|(across|down)(_values)?|level";

    private InnerCommand() {}

    /** Resets the options that were meant for another command. */
    static void forget(MorphologyCommand outer) {
        for (Option initial : Catalog.find(outer.label()).options().all()) {
            if (initial.key.matches(DEPENDENT)) outer.options().get(initial.key).copy(initial);
        }
    }

    /** Call it before the rows are applied. */
    static void follow(Map<String, OptionRow> rows) {
        OptionRow command = rows.get("command");
        if (command == null) return;
        Matcher call = CALL.matcher(rows.get("options").text());
        MacroLine pasted = call.find() ? MacroLine.parse(call.group()) : null;
        String label = pasted == null ? "" : pasted.label.replaceFirst("\\.+$", "");
        boolean known = command.option.choices().contains(label);
        if (known) command.enter(label);
        if (!command.text().equals(command.option.text())) {
            for (OptionRow row : rows.values()) {
                if (row.option.key.matches(DEPENDENT)) row.reset();
            }
        }
        if (known) rows.get("options").enter(pasted.options);
    }
}
