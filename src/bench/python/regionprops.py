"""Prints the milliseconds that scikit-image takes for the measures of Measure Objects, without Neighbours."""
import sys
import time

import numpy as np
import tifffile
from skimage import measure


def median(mask, values):
    return np.median(values[mask])


def deviation(mask, values):
    return np.std(values[mask])


labels, grey = tifffile.imread(sys.argv[1]).astype(int), tifffile.imread(sys.argv[2])
names = """label area centroid bbox perimeter_crofton axis_major_length axis_minor_length orientation
           intensity_mean intensity_min intensity_max""".split()
start = time.perf_counter()
measure.regionprops_table(labels, grey, names, extra_properties=(median, deviation))
print(1000 * (time.perf_counter() - start))
