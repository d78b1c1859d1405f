// Links broken filaments with a closing along them, and counts the pieces before and after.
setBatchMode(true);
run("Open Sample...", "sample=Filaments");
report("Broken");

// Ellipses a little longer than the gaps. Short lines in the field follow the tight curves.
run("Oriented Ellipse Filter...", "operation=Closing major=7 minor=1 junction=1 length=5");
report("Oriented closing");
setBatchMode("exit and display");

// Names the current image, and prints the number of its bright pieces and their area.
function report(name) {
    rename(name);
    image = getImageID();
    run("Duplicate...", "title=pieces");
    changeValues(0, 125, 0);
    changeValues(126, 255, 255);
    area = round(getValue("RawIntDen") / 255);
    pieces = 0;
    setColor(0);
    for (y = 0; y < getHeight(); y++) {
        for (x = 0; x < getWidth(); x++) {
            if (getPixel(x, y) == 255) {
                floodFill(x, y, "8-connected");
                pieces++;
            }
        }
    }
    close();
    selectImage(image);
    print(name + ": " + pieces + " pieces, " + area + " pixels");
}
