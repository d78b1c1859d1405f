// Denoises a texture on three graphs, and prints the PSNR beside that of a fixed element.
setBatchMode(true);
run("Open Sample...", "sample=Brick");
clean = getImageID();
run("Duplicate...", "title=noisy");
random("seed", 1);
run("Add Specified Noise...", "standard=15");
noisy = getImageID();
report("Noisy", clean);

selectImage(noisy);
run("Fixed Element Filter...", "operation=Averaged element=Diamond radius=1");
report("Fixed diamond, radius 1", clean);

graphs = newArray("graph=Diamond sigma=10 time=3", "graph=Radius tau=2 sigma=10 time=1", "graph=Nonlocal time=1");
for (i = 0; i < graphs.length; i++) {
    selectImage(noisy);
    run("Graph PDE Morphology...", "operation=Averaged " + graphs[i]);
    report(graphs[i], clean);
}
setBatchMode("exit and display");

// Names the current image, and prints how close it is to the reference.
function report(name, reference) {
    rename(name);
    imageCalculator("Subtract create 32-bit", getImageID(), reference);
    run("Square");
    print(name + ": " + d2s(10 * log(255 * 255 / getValue("Mean")) / log(10), 1) + " dB");
    close();
}
