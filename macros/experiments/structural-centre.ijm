// Figure 9 of Angulo and Velasco-Forero (2011): the fixed and the adaptive Centre against eight kinds of noise.
setBatchMode(true);
run("Open Sample...", "sample=Camera");
elements = newArray("element=Hexagon", "element=Parabola steepness=1", "element=Parabola steepness=16");
print("| noise | noisy | hexagon | parabola | parabola of steepness 16 |");

sigmas = newArray(10, 20, 40, 80);
for (i = 0; i < sigmas.length; i++) {
    newNoisyImage();
    run("Add Specified Noise...", "standard=" + sigmas[i]);
    compare("Gaussian, sigma " + sigmas[i]);
}

shares = newArray(2.5, 5, 7.5, 12.5);
for (i = 0; i < shares.length; i++) {
    newNoisyImage();
    for (y = 0; y < getHeight(); y++) {
        for (x = 0; x < getWidth(); x++) {
            draw = 100 * random();
            if (draw < 2 * shares[i]) setPixel(x, y, 255 * (draw < shares[i]));
        }
    }
    compare("" + shares[i] + "% salt and as much pepper");
}

function newNoisyImage() {
    close("noisy*");
    selectImage("camera");
    run("Duplicate...", "title=noisy");
    random("seed", 1);
}

// Each cell is the PSNR in dB, fixed / adaptive.
function compare(noise) {
    line = "| " + noise + " | " + psnr();
    for (e = 0; e < elements.length; e++) {
        selectImage("noisy");
        run("Fixed Element Filter...", "operation=Centre radius=4 " + elements[e]);
        line = line + " | " + psnr();
        selectImage("noisy");
        run("Structurally Adaptive Filter...", "operation=Centre first=1 step=1 last=4 " + elements[e]);
        line = line + " / " + psnr();
    }
    print(line + " |");
}

function psnr() {
    run("Compare Images...", "reference=camera");
    return d2s(getResult("PSNR", nResults - 1), 1);
}
