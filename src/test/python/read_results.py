"""read_results.py FILE...: reads our outputs with tifffile, zarr and Pillow, and prints a line of JSON for each.

The values of each level go to FILE.0, FILE.1, ... as floats in the order T, Z, C, Y, X.
"""
import json
import sys

import numpy as np
import tifffile
import zarr
from PIL import Image

for name in sys.argv[1:]:
    facts = {}
    if name.endswith(".zarr"):
        group = zarr.open_group(name, "r")
        facts = group.attrs.asdict()
        multiscale = facts["multiscales"][0]
        axes = "".join(axis["name"] for axis in multiscale["axes"]).upper()
        levels = [group[dataset["path"]][:] for dataset in multiscale["datasets"]]
    elif name.endswith(".png"):
        levels = [np.asarray(Image.open(name))]
        axes = "YXC"[:levels[0].ndim]
    else:
        with tifffile.TiffFile(name) as file:
            axes, levels = file.series[0].axes.replace("S", "C"), [file.asarray()]
            facts = dict(big=file.is_bigtiff, tiled=file.pages[0].is_tiled, compression=int(file.pages[0].compression))
            if file.is_ome:
                facts["image"] = tifffile.xml2dict(file.ome_metadata)["OME"]["Image"]
    lacking = "".join(axis for axis in "TZC" if axis not in axes)
    for number, level in enumerate(levels):
        level = level[(None,) * len(lacking)].transpose([(lacking + axes).index(axis) for axis in "TZCYX"])
        level.astype(">f4").tofile(f"{name}.{number}")
        facts.setdefault("sizes", []).append(level.shape)
    print(json.dumps(dict(facts, dtype=str(levels[0].dtype))))
