package adaptivemorphology.bench;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;

/** A command with its options, as a macro calls it. */
record Call(String command, String options) {
    double millis(ImagePlus image) {
        return Stopwatch.millis(on(image));
    }

    double bytesPerPixel(ImagePlus image, double millis) {
        return Stopwatch.peakBytes(on(image), millis) / image.getWidth() / image.getHeight() / image.getStackSize();
    }

    /** For ImageJ's own filters, which work in place: each run starts from the same pixels. */
    double millisInPlace(ImagePlus image) {
        return Stopwatch.millis(() -> run(image.duplicate())) - Stopwatch.millis(image::duplicate);
    }

    Call with(String more) {
        return new Call(command, (options + " " + more).trim());
    }

    static Runnable onOneThread(Runnable work) {
        return () -> {
            int threads = Prefs.getThreads();
            Prefs.setThreads(1);
            work.run();
            Prefs.setThreads(threads);
        };
    }

    /** The other images are those that the options name. */
    Runnable on(ImagePlus image, ImagePlus... others) {
        return () -> {
            for (ImagePlus other : others) other.show();
            ImagePlus result = run(image);
            if (result == image) throw new IllegalStateException(this + " gave no result.");
            // Results must not pile up in the heap.
            for (int id : Interpreter.getBatchModeImageIDs()) {
                Interpreter.removeBatchModeImage(Interpreter.getBatchModeImage(id));
            }
            WindowManager.setTempCurrentImage(null);
        };
    }

    ImagePlus run(ImagePlus image) {
        WindowManager.setTempCurrentImage(image);
        new Interpreter().run("run(\"" + command + "...\", \"" + options + "\");", "");
        return WindowManager.getCurrentImage();
    }
}
