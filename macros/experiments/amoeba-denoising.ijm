// Prints the denoising table of docs/findings.md: PSNR in dB, and SSIM, on the camera photograph with Gaussian noise.
// ImageJ's own filters get the setting with the best PSNR; the amoebas get the settings that the manual recommends.
setBatchMode(true);
noises = newArray(10, 25, 50);
recommended = newArray("radius=5 lambda=0.25 pilot_sigma=0.6", "radius=7 lambda=0.15", "radius=10 lambda=0.12 pilot_sigma=1.3");
radii = newArray(0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6);
sigmas = newArray(0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.5);

run("Open Sample...", "sample=Camera");
rename("truth");
for (n = 0; n < noises.length; n++) {
    selectImage("truth");
    run("Duplicate...", "title=[noise " + noises[n] + "]");
    // On 8-bit images ImageJ draws again when a value leaves the range; a camera would clip it.
    run("32-bit");
    random("seed", 1);
    run("Add Specified Noise...", "standard=" + noises[n]);
    setMinAndMax(0, 255);
    run("8-bit");
}

print("| filter | sigma 10 | sigma 25 | sigma 50 |");
print("|---|---|---|---|");
labels = newArray("None", "Median, best radius", "Gaussian Blur, best sigma", "Amoeba Median, defaults",
    "Amoeba Median, recommended", "Amoeba Mean, recommended", "Graph Amoeba Median, defaults",
    "Graph Amoeba Median, Grid, 4 hops");
for (row = 0; row < labels.length; row++) {
    line = "| " + labels[row] + " |";
    for (n = 0; n < noises.length; n++) {
        selectImage("noise " + noises[n]);
        line = line + " " + cell(row, recommended[n]) + " |";
    }
    print(line);
}

function cell(row, settings) {
    if (row == 0) return "" + score();
    if (row == 1) return "" + best("Median...", "radius", radii);
    if (row == 2) return "" + best("Gaussian Blur...", "sigma", sigmas);
    if (row == 3) run("Amoeba Filter...", "");
    if (row == 4) run("Amoeba Filter...", "operation=Median " + settings);
    if (row == 5) run("Amoeba Filter...", "operation=Mean " + settings);
    if (row == 6) run("Graph Amoeba Filter...", "operation=Median");
    if (row == 7) run("Graph Amoeba Filter...", "operation=Median graph=Grid hops=4");
    text = score();
    close();
    return text;
}

function best(command, key, values) {
    noisy = getImageID();
    highest = 0;
    for (i = 0; i < values.length; i++) {
        selectImage(noisy);
        run("Duplicate...", "title=trial");
        run(command, key + "=" + values[i]);
        text = score();
        close();
        if (getResult("PSNR", nResults - 1) > highest) {
            highest = getResult("PSNR", nResults - 1);
            winner = text + " at " + values[i];
        }
    }
    return winner;
}

function score() {
    run("Compare Images...", "reference=truth");
    return d2s(getResult("PSNR", nResults - 1), 2) + " (" + d2s(getResult("SSIM", nResults - 1), 2) + ")";
}
