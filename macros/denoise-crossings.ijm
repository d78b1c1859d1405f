// Denoises a grid of thin lines with a disk, with full ellipses and with ones shortened at crossings.
setBatchMode(true);
run("Open Sample...", "sample=[Line grid]");
rename("Clean grid");
run("Duplicate...", "title=noisy");
random("seed", 1);
run("Add Specified Noise...", "standard=25.5");
noisy = getImageID();
report("Noisy");

run("Fixed Element Filter...", "operation=Averaged element=Disk radius=3");
report("Disk");

settings = newArray("field=Tensor", "field=Tensor shorten=Yes", "field=Multiple");
for (i = 0; i < settings.length; i++) {
    selectImage(noisy);
    run("Oriented Ellipse Filter...", "operation=Averaged " + settings[i]);
    report(settings[i]);
}

// The crossings are where the field counts two orientations.
selectImage(noisy);
run("Orientation Field...", "output=Count spacing=10");
setBatchMode("exit and display");

function report(name) {
    rename(name);
    run("Compare Images...", "reference=[Clean grid]");
    print(name + ": " + d2s(getResult("PSNR"), 1) + " dB");
}
