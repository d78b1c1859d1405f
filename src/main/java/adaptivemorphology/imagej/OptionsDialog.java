package adaptivemorphology.imagej;

import adaptivemorphology.commands.internal.MorphologyCommand;
import adaptivemorphology.commands.internal.Option;
import ij.gui.GenericDialog;

/** Asks for a command's options. */
final class OptionsDialog {
    private OptionsDialog() {}

    /** False if the user cancelled. */
    static boolean ask(MorphologyCommand command) {
        GenericDialog dialog = new GenericDialog(command.label());
        for (Option option : command.options().all()) dialog.addStringField(option.key, option.text(), 20);
        dialog.showDialog();
        if (dialog.wasCanceled()) return false;
        for (Option option : command.options().all()) option.set(dialog.getNextString());
        return true;
    }
}
