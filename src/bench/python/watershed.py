"""Prints the milliseconds that scikit-image takes to flood an image from markers."""
import sys
import time

import tifffile
from skimage import segmentation

image, markers = tifffile.imread(sys.argv[1]), tifffile.imread(sys.argv[2]).astype("i4")
start = time.perf_counter()
segmentation.watershed(image, markers)
print(1000 * (time.perf_counter() - start))
