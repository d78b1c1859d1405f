package adaptivemorphology.adapter.internal.pixels;

import ij.ImagePlus;

/**
 * The value of an image option whose file is too large to load. It has the file's type, axes and calibration, but its
 * planes are stand-ins: the pixels are read through {@link RegionImage#of}.
 */
public final class FileImage extends ImagePlus {
    final RegionImage regions;

    public FileImage(RegionImage regions) {
        super(regions.header().getTitle(), regions.header().getStack());
        this.regions = regions;
        ImagePlus header = regions.header();
        setDimensions(header.getNChannels(), header.getNSlices(), header.getNFrames());
        setCalibration(header.getCalibration());
    }
}
