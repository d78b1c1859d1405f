// Makes the pictures of the Auto commands.
//   bin/morph macro macros/experiments/auto-pictures.ijm docs/images
folder = getArgument();
if (folder == "") folder = getDirectory("cwd");
setBatchMode(true);
var tiles = newArray(0), left = 90, top = 60, width = 200, height = 200;

run("Open Sample...", "sample=[Simulated nuclei]");
tile("Simulated nuclei", 110, 420);
run("Auto Denoise...", "result=32-bit");
tile("Auto Denoise", 110, 420);
run("Auto Remove Background...", "result=32-bit");
tile("Auto Remove Background", 0, 170);
run("Auto Segment Nuclei...", "");
tile("Auto Segment Nuclei", 0, 0);
savePicture("auto");

width = 260;
run("Open Sample...", "sample=[Simulated nuclei]");
sample = getImageID();
tile("Simulated nuclei", 110, 420);
run("Duplicate...", "title=copy");
run("Gaussian Blur...", "sigma=1.5");
tile("Gaussian Blur, sigma 1.5", 110, 420);
selectImage(sample);
run("Auto Denoise...", "");
tile("Auto Denoise", 110, 420);
savePicture("auto-denoise");

run("Open Sample...", "sample=[Simulated nuclei]");
sample = getImageID();
tile("Simulated nuclei", 110, 420);
run("Auto Remove Background...", "output=Background");
tile("Its background", 110, 420);
selectImage(sample);
run("Auto Remove Background...", "");
tile("Corrected", 0, 220);
savePicture("auto-background");

run("Open Sample...", "sample=[Simulated nuclei]");
tile("Simulated nuclei", 110, 420);
run("Auto Segment Nuclei...", "");
tile("Auto Segment Nuclei", 0, 0);
savePicture("auto-nuclei");

width = 200;
run("Open Sample...", "sample=[Simulated filaments]");
tile("Simulated filaments", 110, 420);
run("Auto Enhance Filaments...", "");
tile("Auto Enhance Filaments", 0, 5);
left = 620;
top = 850;
run("Open Sample...", "sample=Retina");
tile("Retina", 0, 0);
run("Auto Enhance Filaments...", "polarity=Dark channels=2");
tile("The same, polarity Dark", 0, 8);
savePicture("auto-filaments");

left = 40;
top = 0;
width = 390;
height = 172;
run("Open Sample...", "sample=Text");
tile("Unevenly lit", 0, 255);
run("Auto Binarize Page...", "");
tile("Auto Binarize Page", 0, 255);
savePicture("auto-page");

left = 120;
top = 150;
width = 260;
height = 200;
run("Open Sample...", "sample=[Simulated tissue]");
tile("Simulated tissue", 0, 0);
run("Auto Segment Cells...", "channels=2");
tile("Auto Segment Cells", 0, 0);
savePicture("auto-cells");

left = 20;
top = 10;
run("Open Sample...", "sample=[Simulated foci]");
run("Duplicate...", "duplicate channels=3");
run("Grays");
tile("Simulated foci, channel 3", 110, 420);
run("Auto Find Spots...", "");
tile("Auto Find Spots", 0, 0);
savePicture("auto-spots");

run("Open Sample...", "sample=[Simulated foci]");
tile("Simulated foci", 0, 0);
run("Auto Analyze Cells...", "cell_channel=2 stain=Cytoplasm spot_channels=3");
tile("Auto Analyze Cells", 0, 0);
savePicture("auto-analyze");

left = 60;
top = 100;
width = 320;
height = 240;
run("Open Sample...", "sample=[Simulated network]");
tile("Simulated network", 0, 0);
run("Auto Trace Filaments...", "output=Mask");
tile("Auto Trace Filaments, as a mask", 0, 0);
savePicture("auto-trace");

// Keeps a crop of the current image, in that display range; in its own if the range is empty.
function tile(caption, low, high) {
    whole = getImageID();
    if (high > low) setMinAndMax(low, high);
    if (is("composite")) run("RGB Color");
    makeRectangle(left, top, width, height);
    run("Duplicate...", "title=[" + caption + "]");
    run("RGB Color");
    tiles = Array.concat(tiles, getImageID());
    selectImage(whole);
    run("Select None");
}

function savePicture(name) {
    newImage(name, "RGB white", tiles.length * (width + 6) - 6, height + 22, 1);
    picture = getImageID();
    setFont("SansSerif", 13, "antialiased");
    setColor("black");
    for (i = 0; i < tiles.length; i++) {
        selectImage(tiles[i]);
        caption = getTitle();
        Image.copy();
        selectImage(picture);
        Image.paste(i * (width + 6), 22);
        drawString(caption, i * (width + 6) + 2, 19);
    }
    saveAs("PNG", folder + "/" + name + ".png");
    close("*");
    tiles = newArray(0);
}
