"""Prints scikit-image's measures of a label image and a grey one: a line of headings, then a line for each object."""
import sys

import numpy as np
import tifffile
from skimage import measure

labels, grey = (tifffile.imread(name) for name in sys.argv[1:3])
print("Label,Area,X,Y,Perimeter,Mean,Min,Max,Median")
for region in measure.regionprops(labels.astype(int), grey.astype(float)):
    y, x = region.centroid
    median = np.median(region.image_intensity[region.image])
    print(region.label, region.area, x + 0.5, y + 0.5, region.perimeter_crofton, region.intensity_mean,
          region.intensity_min, region.intensity_max, median, sep=",")
