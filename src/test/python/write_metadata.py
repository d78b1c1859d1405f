"""write_metadata.py FOLDER: files whose sizes, times and colours are easily lost or made up."""
import os
import sys

import numpy as np
import tifffile
import zarr

os.chdir(sys.argv[1])
stack = np.zeros((9, 50, 50), "u1")
stack[4, 25, 25] = 200


def tiff(name, array, per_unit, unit, **options):
    tifffile.imwrite(name, array, resolution=(per_unit, per_unit), resolutionunit=unit, metadata=None, **options)


exported = "ImageJ=\nhyperstack=true\nimages=1\nchannels=1\nslices=1\nframes=1"
tiff("bio-formats.tif", stack[4], 40000, "CENTIMETER", description=exported)
tiff("zero.tif", stack[4], 0, "CENTIMETER")
tiff("per-cm.tif", stack, 100000, "CENTIMETER")
tiff("dpi.tif", stack, 96, "INCH")
tifffile.imwrite("no-depth.ome.tif", stack, metadata=dict(axes="ZYX", PhysicalSizeX=0.1, PhysicalSizeY=0.1))
tifffile.imwrite("white.tif", stack[4], photometric="miniswhite")
planes = dict(DeltaT=[0, 0.5, 10, 10.5], DeltaTUnit=["min"] * 4, PositionX=[7.5] * 4)
tifffile.imwrite("timed.ome.tif", stack[:4].reshape(2, 2, 50, 50), metadata=dict(axes="TCYX", Plane=planes))

group = zarr.group("no-unit.zarr")
group.array("0", stack)
group.create_group("labels/cells")
axes = [dict(name="z", type="space")] + [dict(name=name, type="space", unit="nanometer") for name in "yx"]
dataset = dict(path="0", coordinateTransformations=[dict(type="scale", scale=[1, 100, 100])])
group.attrs["multiscales"] = [dict(version="0.4", axes=axes, datasets=[dataset])]
