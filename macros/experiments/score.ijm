// Scores an Auto command, at its defaults, on a folder of images with known answers.
//   bin/morph macro macros/experiments/score.ijm "KIND FOLDER"
// Beside each NAME.tif or NAME.png lies NAME_truth.png or NAME_truth.tif. KIND says what the truth holds:
//   nuclei     a number for each nucleus. The score is the F1 of Compare Objects.
//   pages      ink above 0. The score is the F-measure of the pixels.
//   filaments  filaments above 0. The score is the same, for a threshold of 2.5. Write dark-filaments for dark ones.
//   denoise    the clean 8-bit image. The score is the PSNR in dB.
// For nuclei it also tunes ImageJ's threshold and watershed against the truth, and prints its best score.
argument = getArgument();
space = indexOf(argument, " ");
if (space < 0) exit("Give a kind and a folder, such as \"nuclei images\".");
kind = substring(argument, 0, space);
folder = substring(argument, space + 1) + "/";
if (!matches(kind, "nuclei|pages|(dark-)?filaments|denoise")) exit("Unknown kind: " + kind);

// The peer tries each of these thresholds with each neck, in radii.
var thresholds = newArray("Otsu", "Li", "Triangle", "Huang");
var necks = newArray(0.04, 0.08, 0.16);
var peerSums = newArray(thresholds.length * necks.length);

setBatchMode(true);
scores = newArray(0);
names = Array.sort(getFileList(folder));
for (i = 0; i < names.length; i++) {
    if (!matches(names[i], ".*_truth\\.(png|tif)")) continue;
    stem = replace(names[i], "_truth\\.\\w+$", "");
    open(folder + names[i]);
    rename("truth");
    if (File.exists(folder + stem + ".tif")) open(folder + stem + ".tif");
    else open(folder + stem + ".png");
    rename("image");
    value = score();
    scores = Array.concat(scores, value);
    print("| " + stem + " | " + d2s(value, 3) + " |");
    close("*");
}
if (scores.length == 0) exit("No NAME_truth.png or NAME_truth.tif is in " + folder);
Array.getStatistics(scores, worst, best, mean);
print("Mean of " + scores.length + ": " + d2s(mean, 3) + ", worst " + d2s(worst, 3));
if (kind == "nuclei") {
    ranks = Array.rankPositions(peerSums);
    k = ranks[ranks.length - 1];
    print("Threshold and watershed: " + d2s(peerSums[k] / scores.length, 3) + ", at best with "
        + thresholds[floor(k / necks.length)] + " and a neck of " + necks[k % necks.length] + " radii");
}

function score() {
    if (kind == "nuclei") {
        run("Auto Segment Nuclei...", "");
        ours = objectF1();
        tunePeer(trueRadius(getResult("True", 0)));
        return ours;
    }
    if (kind == "denoise") {
        run("Auto Denoise...", "result=32-bit");
        run("Min...", "value=0");
        run("Max...", "value=255");
        imageCalculator("Subtract", getTitle(), "truth");
        run("Square");
        return 10 * log(255 * 255 / getValue("Mean")) / log(10);
    }
    if (kind == "pages") {
        run("Auto Binarize Page...", "");
        return pixelF(0, 0);
    }
    if (kind == "filaments") run("Auto Enhance Filaments...", "");
    else run("Auto Enhance Filaments...", "polarity=Dark");
    return pixelF(2.5, 1e30);
}

function objectF1() {
    run("Clear Results");
    run("Compare Objects...", "reference=truth");
    return getResult("F1", 0);
}

// Makes a mask of the pixels between two values, and returns their share of the image.
function mask(low, high, title) {
    setThreshold(low, high);
    run("Create Mask");
    rename(title);
    return getValue("Mean") / 255;
}

function pixelF(low, high) {
    found = mask(low, high, "found");
    selectImage("truth");
    real = mask(1, 1e30, "real");
    imageCalculator("AND", "real", "found");
    return 2 * getValue("Mean") / 255 / (found + real);
}

function trueRadius(count) {
    selectImage("truth");
    share = mask(1, 1e30, "real");
    return sqrt(share * getWidth() * getHeight() / maxOf(1, count) / PI);
}

// The peer is told the true radius. It sets the blur, the neck and the smallest object.
function tunePeer(radius) {
    setOption("BlackBackground", true);
    for (t = 0; t < thresholds.length; t++) {
        selectImage("image");
        run("Duplicate...", "title=depth");
        run("32-bit");
        run("Gaussian Blur...", "sigma=" + maxOf(1, radius / 15));
        resetMinAndMax();
        setAutoThreshold(thresholds[t] + " dark");
        run("Convert to Mask");
        run("Fill Holes");
        run("Distance Map");
        for (n = 0; n < necks.length; n++) {
            selectImage("depth");
            setThreshold(1, 255);
            run("Find Maxima...", "prominence=" + necks[n] * radius + " above output=[Segmented Particles]");
            setThreshold(255, 255);
            run("Analyze Particles...", "size=" + radius * radius / 2 + "-Infinity pixel show=[Count Masks]");
            f1 = objectF1();
            peerSums[t * necks.length + n] += f1;
            close("*Segmented");
        }
        close("depth");
    }
}
