// Measures three claims of Meyer and Angulo (2007) and of Dorini and Leite. The photograph gets noise of sigma 20.
setBatchMode(true);
run("Open Sample...", "sample=Camera");
rename("clean");
run("Duplicate...", "title=noisy");
random("seed", 1);
run("Add Specified Noise...", "standard=20");

print("| levelling by the ASF of size 4 | flat zones | zones with steps up to 1 | PSNR, dB |");
types = newArray("Standard", "Lambda", "Viscous", "Bilevelling", "Lambda bilevelling");
for (i = 0; i < types.length; i++) {
    selectImage("noisy");
    run("Levelling...", "type=[" + types[i] + "] marker=ASF size=4");
    print("| " + types[i] + " | " + zones(0) + " | " + zones(1) + " | " + d2s(psnr("clean"), 1) + " |");
}

print("\n| gradient of size 4 | mean without noise | RMS change by the noise | change / mean |");
gradient("hexagonal", "Fixed Element Filter...", "element=Hexagon radius=4");
gradient("micro-viscous, Opposite", "Micro-viscous Filter...", "route=Opposite size=4");
gradient("micro-viscous, Adjacent", "Micro-viscous Filter...", "route=Adjacent size=4");

// The 36 spots, dimmed to 35% at the left, segmented from their maxima as in the paper.
// With a tiny sigma every step costs more than any contrast, and the toggle changes nothing.
run("Open Sample...", "sample=Spots");
rename("spots");
run("Macro...", "code=[v = v * (0.35 + 0.65 * x / w)]");
settings = newArray("sigma=0.001 iterations=1", "sigma=0.1 iterations=5", "sigma=1 iterations=5", "sigma=10 iterations=5");
print("\n| h | no toggle | sigma = 0.1 | sigma = 1 | sigma = 10, as in the paper |");
for (h = 0; h <= 45; h += 5) {
    line = "| " + h;
    for (s = 0; s < settings.length; s++) {
        selectImage("spots");
        run("Toggle Segment...", settings[s] + " markers=Maxima h=" + h);
        line = line + " | " + getValue("Max");
        close();
    }
    print(line + " |");
}

function zones(slope) {
    image = getImageID();
    run("Flat Zones...", "slope=" + slope);
    close();
    selectImage(image);
    return getResult("Flat zones", nResults - 1);
}

function psnr(reference) {
    run("Compare Images...", "reference=[" + reference + "]");
    return getResult("PSNR", nResults - 1);
}

function gradient(name, command, options) {
    selectImage("clean");
    run(command, "operation=Gradient " + options);
    rename(name);
    mean = getValue("Mean");
    selectImage("noisy");
    run(command, "operation=Gradient " + options);
    change = 255 / pow(10, psnr(name) / 20);
    print("| " + name + " | " + d2s(mean, 1) + " | " + d2s(change, 1) + " | " + d2s(change / mean, 2) + " |");
}
