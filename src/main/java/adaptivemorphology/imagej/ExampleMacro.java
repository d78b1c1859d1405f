package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import ij.IJ;
import ij.plugin.PlugIn;
import ij.plugin.frame.Editor;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;

/** The menu entries that open a worked macro from the jar, to be read, run and changed. */
public final class ExampleMacro implements PlugIn {
    /** The argument is the macro's file name, without its extension. */
    @Override
    public void run(String argument) {
        Recorder.disableCommandRecording();
        String name = argument + ".ijm";
        if (GraphicsEnvironment.isHeadless()) IJ.error(name, "The editor needs a display. Read macros/ instead.");
        else new Editor(name).create(name, String.join("\n", Catalog.lines("macros/" + name)) + "\n");
    }
}
