// A watershed finds a region for every minimum of the gradient. Simplifying first leaves those that matter.
// To use your own image, replace the first line with open(...).
run("Open Sample...", "sample=Camera");

run("Toggle Segment...", "sigma=1 iterations=5 h=15");
print("Regions without a levelling: " + getValue("Max"));

selectImage("camera");
run("Bilevelling...", "size=4 slope=1");
run("Toggle Segment...", "sigma=1 iterations=5 h=15");
print("Regions after a bilevelling: " + getValue("Max"));
