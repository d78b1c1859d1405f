// Tables 1 and 2 of Legaz-Aparicio, Verdu-Monedero and Angulo (2018) on our images, for the Averaged filter: PSNR in dB.
var samples = newArray("Chequerboard", "Line grid", "Camera", "Brick");
methods = newArray("field=[Line bank] combine=Union", "field=[Line bank] combine=Union edges=Canny",
    "field=[Line bank] combine=Union axes=Magnitude", "field=ASGVF", "field=Tensor", "field=Multiple shorten=No",
    "field=Tensor shorten=Yes", "field=Multiple", "field=Multiple combine=Union");
papers = " major=11 minor=1 round=6";
noises = newArray("Gaussian noise of 25.5", "5% impulse noise");
impulses = newArray(false, true);
// For each noise, the best of twelve pairs on these kinds of image.
bilateral = newArray("radius=5 sigma_space=3 sigma_range=10", "radius=5 sigma_space=1.5 sigma_range=20");

setBatchMode(true);
for (n = 0; n < noises.length; n++) {
    for (s = 0; s < samples.length; s++) makeNoisy(samples[s], impulses[n]);
    print(noises[n]);
    print("| filter | " + String.join(samples, " | ") + " |");
    row("none", "", "");
    for (m = 0; m < methods.length; m++) row(methods[m], "Oriented Ellipse Filter...", "" + methods[m] + papers);
    row("the first, open then close", "Oriented Ellipse Filter...", "operation=[Open then close] " + methods[0] + papers);
    row("the defaults", "Oriented Ellipse Filter...", "");
    row("Bilateral Morphology", "Bilateral Morphology...", "operation=Averaged " + bilateral[n]);
    for (s = 0; s < samples.length; s++) {
        close("clean " + samples[s]);
        close("noisy " + samples[s]);
    }
}

function makeNoisy(sample, withImpulses) {
    run("Open Sample...", "sample=[" + sample + "]");
    rename("clean " + sample);
    run("Duplicate...", "title=[noisy " + sample + "]");
    random("seed", 1);
    if (!withImpulses) run("Add Specified Noise...", "standard=25.5");
    for (p = 0; withImpulses && p < getWidth() * getHeight(); p++) {
        if (random() < 0.05) setPixel(p % getWidth(), floor(p / getWidth()), 255 * round(random()));
    }
}

function row(name, command, options) {
    line = "| " + name + " |";
    for (i = 0; i < samples.length; i++) {
        selectImage("noisy " + samples[i]);
        if (command != "") run(command, options);
        run("Compare Images...", "reference=[clean " + samples[i] + "]");
        line = line + " " + d2s(getResult("PSNR"), 1) + " |";
        if (command != "") close();
    }
    print(line);
}
