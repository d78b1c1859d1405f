// Figures 7, 10 and 11 of Angulo and Velasco-Forero (2011): top-hat, Laplacian enhancement and edges, each by a fixed
// element and structurally adaptive. The paper judges them by eye; phantoms with a known truth give numbers.
setBatchMode(true);
elements = newArray("element=Hexagon", "element=Parabola");
commands = newArray("Fixed Element Filter...", "Structurally Adaptive Filter...");
kinds = newArray("fixed", "adaptive");

run("Open Sample...", "sample=Spots");
run("Open Sample...", "sample=[Spots truth]");
setThreshold(128, 255);
run("Create Selection");
Roi.getContainedPoints(spotXs, spotYs);

run("Open Sample...", "sample=Camera");
run("Open Sample...", "sample=Chequerboard");
run("Fixed Element Filter...", "operation=Gradient element=Square radius=1");
nearEdges = getImageID();
selectImage("chequerboard");
random("seed", 1);
run("Add Specified Noise...", "standard=10");

print("| element | top-hat: spots | top-hat: background | enhancement: RMS change | enhancement: clipped | edges: true | edges: false |");
for (e = 0; e < elements.length; e++) {
    for (k = 0; k < kinds.length; k++) {
        print("| " + substring(elements[e], 8) + ", " + kinds[k] + " | " + topHat() + " | " + enhance() + " | " + edges() + " |");
    }
}

function filter(image, options, step, size) {
    selectImage(image);
    sizes = newArray(" radius=" + size, " first=" + step + " step=" + step + " last=" + size);
    run(commands[k], options + " " + elements[e] + sizes[k]);
}

// The spots stand 60 above their background.
function topHat() {
    filter("spots", "operation=[White top-hat] result=32-bit", 2, 10);
    sum = 0;
    for (i = 0; i < spotXs.length; i++) {
        sum += getPixel(spotXs[i], spotYs[i]);
        setPixel(spotXs[i], spotYs[i], NaN);
    }
    return d2s(sum / spotXs.length, 1) + " | " + d2s(getValue("Mean"), 1) + " +/- " + d2s(getValue("StdDev"), 1);
}

function enhance() {
    filter("camera", "operation=Enhance result=32-bit", 1, 4);
    run("Compare Images...", "reference=camera");
    change = 255 / pow(10, getResult("PSNR", nResults - 1) / 20);
    run("Macro...", "code=[v = v < 0 || v > 255]");
    return d2s(change, 1) + " | " + d2s(100 * getValue("Mean"), 1) + "%";
}

// An edge pixel is true if it touches a border between two squares.
function edges() {
    filter("chequerboard", "operation=Edges threshold=100", 1, 4);
    found = getValue("RawIntDen") / 255;
    imageCalculator("AND", getImageID(), nearEdges);
    right = getValue("RawIntDen") / 130;
    return "" + right + " | " + (found - right);
}
