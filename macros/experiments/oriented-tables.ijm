// Tables 1 and 2 of Legaz-Aparicio, Verdu-Monedero and Angulo (2018) on our images: PSNR in dB / SSIM in percent.
var samples = newArray("Chequerboard", "Line grid", "Camera", "Brick");
operations = newArray("Open then close", "Close then open", "Averaged");
methods = newArray("Tensor", "Bilateral", "Multiple, Union, junction=1", "Multiple, Union", "Multiple, Each");
ellipses = "major=11 minor=1 round=6 ";
settings = newArray(ellipses + "field=Tensor", "", ellipses + "combine=Union junction=1", ellipses + "combine=Union", ellipses);
noises = newArray("Gaussian noise of 25.5", "5% impulse noise");
impulses = newArray(false, true);
// For each noise, the best of twelve pairs on these kinds of image.
bilateral = newArray("radius=5 sigma_space=3 sigma_range=10", "radius=5 sigma_space=1.5 sigma_range=20");

setBatchMode(true);
for (n = 0; n < noises.length; n++) {
    for (s = 0; s < samples.length; s++) makeNoisy(samples[s], impulses[n]);
    print(noises[n]);
    print("| filter | elements | " + String.join(samples, " | ") + " |");
    row("none", "", "", "");
    for (o = 0; o < operations.length; o++) {
        for (m = 0; m < methods.length; m++) {
            if (methods[m] == "Bilateral") row(operations[o], methods[m], "Bilateral Morphology...", bilateral[n]);
            else row(operations[o], methods[m], "Oriented Ellipse Filter...", settings[m]);
        }
    }
    row("Averaged", "Tensor, 5/1/3", "Oriented Ellipse Filter...", "field=Tensor");
    row("Averaged", "Multiple, Each, 5/1/3", "Oriented Ellipse Filter...", "");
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

function row(operation, method, command, options) {
    line = "| " + operation + " | " + method + " |";
    for (i = 0; i < samples.length; i++) {
        selectImage("noisy " + samples[i]);
        if (command != "") run(command, "operation=[" + operation + "] " + options);
        run("Compare Images...", "reference=[clean " + samples[i] + "]");
        line = line + " " + d2s(getResult("PSNR"), 1) + " / " + d2s(100 * getResult("SSIM"), 0) + " |";
        if (command != "") close();
    }
    print(line);
}
