// Finds contours in a noisy image with a micro-viscous thick gradient, which ignores lone pixels.
// To use your own image, replace the first three lines with open(...).
run("Open Sample...", "sample=Camera");
random("seed", 1);
run("Add Specified Noise...", "standard=20");
noisy = getImageID();

run("Fixed Element Filter...", "operation=Gradient element=Hexagon radius=2");
print("Gradient in the empty sky, hexagonal:     " + d2s(meanOfSky(), 1));

selectImage(noisy);
run("Micro-viscous Filter...", "operation=Gradient size=2");
print("Gradient in the empty sky, micro-viscous: " + d2s(meanOfSky(), 1));

function meanOfSky() {
    makeRectangle(350, 10, 140, 70);
    mean = getValue("Mean");
    run("Select None");
    return mean;
}
