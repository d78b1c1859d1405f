package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.options.internal.Option;
import ij.ImagePlus;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/** Shows the noise of the channel on display beside the options that are in grey units. */
final class NoiseGauge {
    private static final int TILE = 256;
    private static final int TILES = 16;

    private final ImagePlus image;
    private final BiConsumer<String, String> readings;
    private final LatestTask task;
    /** What the noise on show depends on. */
    private String measuredFor;

    NoiseGauge(ImagePlus image, BiConsumer<String, String> readings) {
        this.image = image;
        this.readings = readings;
        // The preview says what is wrong.
        task = new LatestTask(image, reason -> measuredFor = null);
    }

    static boolean concerns(Option option) {
        return option.label().contains("grey unit");
    }

    void update(ImageCommand settings) {
        List<Option> options = settings.options().offered();
        options.removeIf(option -> !concerns(option) || !settings.options().applies(option));
        String state = image.getC() + " " + settings.options().get("unit").text();
        if (options.isEmpty() || state.equals(measuredFor)) return;
        measuredFor = state;
        ImageCommand run = (ImageCommand) settings.copy();
        run.setImage(image);
        task.start(() -> run.currentSlab().estimate("noise", NoiseGauge::inGreyUnits), noise -> {
            String text = "noise " + PreviewReport.rounded(Names.of(noise));
            for (Option option : settings.options().offered()) {
                if (concerns(option)) readings.accept(option.key, text);
            }
        });
    }

    private static double inGreyUnits(Samples samples) {
        return new Noise(samples.tiles(TILE, 1, TILES), 0).typical()
                / samples.shape().unit();
    }

    CompletableFuture<Void> close() {
        return task.close();
    }
}
