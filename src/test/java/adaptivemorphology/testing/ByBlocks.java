package adaptivemorphology.testing;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The law of blocks, for an operator of the library. */
public final class ByBlocks {
    private ByBlocks() {}

    public static void assertSame(List<GreyImage> images, int side, Function<List<GreyImage>, GreyImage> operator) {
        try {
            Path folder = Files.createTempDirectory("blocks");
            try (Workspace workspace = new Workspace(folder.resolve("work"), () -> "")) {
                BlockRunner runner = new BlockRunner(workspace, side, Crew.LOCAL);
                runner.start(1e8, 40);
                Raster result = VolumeImg.raster(operator.apply(images.stream()
                        .map(image -> VolumeImg.wrap(runner.feed(VolumeImg.raster(image))))
                        .toList()));
                runner.finish(List.of(result));
                Pixels.of(operator.apply(images)).assertMatches(VolumeImg.wrap(result.read(result.bounds())), 0);
            } finally {
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
