package adaptivemorphology.launcher;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.files.internal.TiffCheck;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Description;
import adaptivemorphology.launcher.stored.OpenedPlanes;
import adaptivemorphology.launcher.stored.Stacking;
import adaptivemorphology.launcher.stored.StoredImage;
import adaptivemorphology.launcher.tiff.OmeImages;
import adaptivemorphology.launcher.tiff.OmeTiffWriter;
import adaptivemorphology.launcher.tiff.TiffImages;
import adaptivemorphology.launcher.zarr.ZarrImages;
import adaptivemorphology.launcher.zarr.ZarrOutput;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Stage;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** TIFF in all its dialects and Zarr, besides what ImageJ reads. */
public final class FullFormats extends Formats {
    private final AxesFlag axes;

    /** {@link Formats#best} finds it by name. */
    public FullFormats() {
        this(AxesFlag.NONE);
    }

    public FullFormats(AxesFlag axes) {
        this.axes = axes;
    }

    @Override
    public ImageFile open(Path path) {
        return Unreadable.guard(path, () -> {
            if (isZarr(path)) return ZarrImages.open(path, axes);
            if (hasEnding(path, ".ome")) return OmeImages.openCompanion(path, axes);
            ImageFile tiff = TiffFile.isTiff(path) && !isDicom(path) ? TiffImages.open(path, axes) : null;
            if (tiff != null) return tiff;
            return axes.isGiven() ? withOtherAxes(super.open(path)) : super.open(path);
        });
    }

    private static boolean isDicom(Path path) {
        return new Opener().getFileType(path.toString()) == Opener.TIFF_AND_DICOM && ImageFiles.suitsImageJ(path);
    }

    private ImageFile withOtherAxes(ImageFile file) throws IOException {
        axes.requireRowsThenColumns();
        OpenedPlanes planes = new OpenedPlanes(file.series.remove(0).open());
        Stacking stacking = Stacking.of(planes.axes(), planes.type(), axes, "", file::note);
        file.series.addAll(StoredImage.of(
                file, planes, stacking, Description.of(planes.image().header())));
        return file;
    }

    @Override
    public String flags() {
        return axes.isGiven() ? "--axes " + axes.text : "";
    }

    @Override
    public List<String> endings() {
        return List.of(".tif", ".tiff", ".ome.tif", ".ome.tiff", ".zarr", ".ome.zarr");
    }

    @Override
    public void write(RegionImage image, Path file, ImageFile origin) throws IOException {
        if (hasEnding(file, ".zarr")) ZarrOutput.write(image, file, origin);
        else if (isOmeTiff(file)) OmeTiffWriter.write(image, file);
        else super.write(image, file, origin);
    }

    @Override
    public void write(RegionImage image, Path file, ImageFile origin, BlockRunner blocks, String stage)
            throws IOException {
        if (!hasEnding(file, ".zarr")) {
            super.write(image, file, origin, blocks, stage);
            return;
        }
        ZarrOutput output = ZarrOutput.open(file, image, origin, ZarrOutput.USUAL_SIDE);
        for (int level = 0; level < output.levels(); level++) {
            int current = level;
            Stage chunks = new Stage(blocks.inThisAttempt(stage + "-level" + level), null, false, chunk -> {
                if (output.has(current, chunk)) return Stage.NOTHING;
                if (current == 0) output.write(chunk, image);
                else output.reduce(current, chunk);
                return Stage.NOTHING;
            });
            blocks.runOnce(chunks, IntStream.range(0, output.chunks(level)).toArray());
        }
        output.finish(image.header());
    }

    @Override
    public String info(Path path) {
        try {
            if (Files.isDirectory(path)) return ZarrImages.info(path);
            TiffFile tiff = new TiffFile(path, 1);
            return TiffCheck.isOme(tiff.description()) ? OmeImages.info(tiff) : super.info(path);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }
}
