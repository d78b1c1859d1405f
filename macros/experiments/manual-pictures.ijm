// Makes the before and after pictures of the manual.
//   bin/morph macro macros/experiments/manual-pictures.ijm docs/images
folder = getArgument();
if (folder == "") folder = getDirectory("cwd");
setBatchMode(true);
var before, tiles;

start("Camera", 150, 70, 240, 220, 25, "Noisy");
add("Median", "Median...", "radius=3");
add("Amoeba Filter", "Amoeba Filter...", "operation=Mean radius=6 lambda=0.125");
savePicture("amoeba");

start("Camera", 150, 70, 240, 220, 0, "Original");
add("AASF by hexagons", "Fixed Element Filter...", "operation=AASF element=Hexagon radius=4");
add("Viscous levelling by that AASF", "Levelling...", "type=Viscous size=4");
savePicture("levelling");

start("Spots", 0, 0, 192, 192, 0, "Sloping background");
add("Adaptive opening", "Structurally Adaptive Filter...", "operation=Opening");
add("Adaptive white top-hat", "Structurally Adaptive Filter...", "operation=[White top-hat]");
setMinAndMax(0, 80);
run("Apply LUT");
savePicture("structural");

start("Spots", 0, 0, 192, 192, 0, "Sloping background");
add("Opening by a disk", "Fixed Element Filter...", "operation=Opening radius=8");
add("White top-hat", "Fixed Element Filter...", "operation=[White top-hat] radius=8");
setMinAndMax(0, 80);
run("Apply LUT");
savePicture("fixed");

start("Text", 60, 0, 240, 172, 0, "Unevenly lit");
add("Toggle Simplify", "Toggle Simplify...", "");
selectImage(before);
run("Bilevelling...", "marker=Gaussian size=1");
before = getImageID();
add("Bilevelling, then Toggle Binarize", "Toggle Binarize...", "sigma=0.1");
savePicture("toggle");

start("Camera", 150, 70, 240, 220, 20, "Noisy");
add("Hexagonal gradient", "Fixed Element Filter...", "operation=Gradient element=Hexagon radius=2");
add("Micro-viscous gradient", "Micro-viscous Filter...", "operation=Gradient size=2");
savePicture("micro-viscous");

start("Brick", 130, 130, 240, 220, 15, "Noisy");
add("Averaged, fixed diamond", "Fixed Element Filter...", "operation=Averaged element=Diamond radius=1");
add("Averaged, nonlocal graph", "Graph PDE Morphology...", "operation=Averaged graph=Nonlocal time=1");
savePicture("graph");

startWithBrokenLines();
add("Closing by a disk", "Fixed Element Filter...", "operation=Closing radius=5");
add("Closing by ellipses", "Oriented Ellipse Filter...", "operation=Closing major=7 minor=1 junction=1");
savePicture("oriented");

start("Filaments", 0, 0, 192, 192, 0, "Broken rings");
add("Flat", "Oriented Ellipse Filter...", "operation=Closing major=7 length=5 shorten=No");
add("Geodesic", "Oriented Ellipse Filter...", "operation=Closing major=10 minor=0.5 length=5 shorten=No profile=Geodesic time=0.02");
savePicture("geodesic");

function start(sample, x, y, width, height, noise, caption) {
    run("Open Sample...", "sample=" + sample);
    makeRectangle(x, y, width, height);
    run("Crop");
    begin(noise, caption);
}

// Bundles of three lines, 7 pixels apart, with gaps of 6 pixels.
function startWithBrokenLines() {
    newImage("lines", "8-bit black", 240, 180, 1);
    for (y = 0; y < 180; y++) {
        for (x = 0; x < 240; x++) {
            across = (y + 0.35 * x + 12 * sin(x / 45) + 100) % 45;
            line = floor(across / 7);
            lit = line < 3 && across % 7 < 2.5 && (x + 13 * line + y / 2) % 43 > 6;
            setPixel(x, y, 50 + 150 * lit);
        }
    }
    begin(5, "Broken filaments");
}

function begin(noise, caption) {
    random("seed", 1);
    if (noise > 0) run("Add Specified Noise...", "standard=" + noise);
    before = getImageID();
    tiles = newArray(0);
    tiles = Array.concat(tiles, before);
    setMetadata("Label", caption);
}

// ImageJ's own filters work in place, so each gets a copy.
function add(caption, command, options) {
    selectImage(before);
    run("Duplicate...", "title=copy");
    run(command, options);
    setMetadata("Label", caption);
    tiles = Array.concat(tiles, getImageID());
}

function savePicture(name) {
    width = getWidth() + 6;
    newImage(name, "8-bit white", tiles.length * width - 6, getHeight() + 22, 1);
    picture = getImageID();
    setFont("SansSerif", 13, "antialiased");
    setColor("black");
    for (i = 0; i < tiles.length; i++) {
        selectImage(tiles[i]);
        caption = getMetadata("Label");
        Image.copy();
        selectImage(picture);
        Image.paste(i * width, 22);
        drawString(caption, i * width + 2, 19);
    }
    saveAs("PNG", folder + "/" + name + ".png");
    close("*");
}
