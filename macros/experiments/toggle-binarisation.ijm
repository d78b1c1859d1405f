// Figure 5 of Dorini and Leite (2008): binarisation under uneven light, as the F-measure of the ink in percent.
// The page is simulated, so its truth is known. Each method gets its best setting on each page.
var side = 384;
if (getArgument() == "small") side = 96;
setBatchMode(true);
drawTruth();

lights = newArray("even", "falling to 35% at the left", "a shadow of 50% with a soft edge");
factors = newArray("1", "0.35 + 0.65 * x / w", "0.75 + 0.25 * maxOf(-1, minOf(1, (x + y / 2 - 0.7 * w) / 6))");
methods = newArray("Otsu", "Moving averages", "Niblack", "Sauvola", "Toggle Binarize");
print("| light | " + String.join(methods, " | ") + " |");
for (light = 0; light < lights.length; light++) {
    drawPage(factors[light]);
    line = "| " + lights[light];
    for (m = 0; m < methods.length; m++) line = line + " | " + d2s(best(methods[m]), 1);
    print(line + " |");
}

// Lines of scribbles, with pens two and three pixels wide.
function drawTruth() {
    newImage("truth", "8-bit black", side, side, 1);
    setColor(1);
    random("seed", 1);
    for (row = 24; row < side - 16; row += 32) {
        for (x = 8; x < side - 16; x += 14) {
            if (random() < 0.2) continue;
            setLineWidth(2 + (random() < 0.5));
            moveTo(x, row);
            for (i = 0; i < 3; i++) lineTo(x + 11 * random(), row - 8 + 16 * random());
        }
    }
    setLineWidth(1);
}

// Ink of 70 on paper of 210, blurred, lit, and with noise of sigma 4.
function drawPage(factor) {
    close("page");
    copy("truth", "page");
    run("Gaussian Blur...", "sigma=0.8");
    run("Macro...", "code=[v = (210 - 140 * v) * (" + factor + ")]");
    // A seed serves only one call.
    random("seed", 1);
    run("Add Specified Noise...", "standard=4");
    setMinAndMax(0, 255);
    run("8-bit");
}

function copy(title, newTitle) {
    selectImage(title);
    run("Duplicate...", "title=" + newTitle);
    run("32-bit");
}

// Three sizes and four strengths. Each method leaves an image that is negative on the ink.
function best(method) {
    highest = 0;
    for (trial = 0; trial < 12; trial++) {
        size = 4 * pow(2, trial % 3);
        strength = floor(trial / 3);
        if (method == "Otsu") otsu();
        else if (method == "Moving averages") movingAverages(4 * size, 0.1 + 0.05 * strength);
        else if (method == "Toggle Binarize") toggle(size / 2, 0.05 * pow(2, strength));
        else local(method, size, strength);
        highest = maxOf(highest, measure());
    }
    return highest;
}

function otsu() {
    selectImage("page");
    setAutoThreshold("Otsu");
    getThreshold(low, high);
    resetThreshold();
    copy("page", "trial");
    run("Subtract...", "value=" + (high + 0.5));
}

function toggle(iterations, sigma) {
    selectImage("page");
    run("Toggle Binarize...", "iterations=" + iterations + " sigma=" + sigma);
    run("32-bit");
    run("Subtract...", "value=128");
}

// Wellner (1993): ink is darker by a share than the running mean along a path that turns at the end of each row.
function movingAverages(length, share) {
    copy("page", "trial");
    mean = getPixel(0, 0);
    for (y = 0; y < side; y++) {
        for (i = 0; i < side; i++) {
            x = i + (y % 2) * (side - 1 - 2 * i);
            value = getPixel(x, y);
            mean += (value - mean) / length;
            setPixel(x, y, value - (1 - share) * mean);
        }
    }
}

// With the local mean m and deviation s, Niblack's threshold is m - k s, and Sauvola's m (1 - k (1 - s / 128)).
function local(method, radius, strength) {
    copy("page", "mean");
    run("Mean...", "radius=" + radius);
    copy("page", "offset");
    run("Variance...", "radius=" + radius);
    run("Square Root");
    if (method == "Niblack") {
        run("Multiply...", "value=" + (0.2 + 0.4 * strength));
    } else {
        k = 0.1 + 0.07 * strength;
        run("Multiply...", "value=" + (-k / 128));
        run("Add...", "value=" + k);
        imageCalculator("Multiply", "offset", "mean");
    }
    copy("page", "trial");
    imageCalculator("Subtract", "trial", "mean");
    imageCalculator("Add", "trial", "offset");
    close("mean");
    close("offset");
    selectImage("trial");
}

function measure() {
    changeValues(0, 1e9, 0);
    changeValues(-1e9, -1e-9, 1);
    found = getValue("RawIntDen");
    imageCalculator("Multiply", getImageID(), "truth");
    right = getValue("RawIntDen");
    close();
    selectImage("truth");
    return 200 * right / (found + getValue("RawIntDen"));
}
