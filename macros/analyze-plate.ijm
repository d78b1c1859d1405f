// Analyses a small simulated plate: nuclei, cells, and the foci in each. It ends with one table and a report.
//   bin/morph macro macros/analyze-plate.ijm [FOLDER]
// For your own plate, keep only the line with Batch Process Folder, and set its folders and channels.
folder = getArgument();
if (folder == "") folder = getDirectory("cwd") + "results";
File.makeDirectory(folder);
File.makeDirectory(folder + "/plate");
if (!File.isDirectory(folder + "/plate")) exit("Cannot make the folder " + folder + "/plate");

// Six wells are cut from one sample. The seventh is empty.
setBatchMode(true);
wells = newArray("A1", "A2", "A3", "B1", "B2", "B3", "C1");
for (i = 0; i < wells.length; i++) {
    run("Open Sample...", "sample=[Simulated foci]");
    makeRectangle(160 * (i % 3), 320 * (floor(i / 3) % 2), 320, 320);
    run("Crop");
    if (wells[i] == "C1") {
        random("seed", 1);
        run("Set...", "value=140 stack");
        run("Add Specified Noise...", "standard=12 stack");
    }
    saveAs("Tiff", folder + "/plate/" + wells[i] + ".tif");
    close();
}

run("Batch Process Folder...", "input=[" + folder + "/plate] output=[" + folder + "/cells] report"
    + " command=[Auto Analyze Cells] options=[cell_channel=2 stain=Cytoplasm spot_channels=3]");

print("Open " + folder + "/cells/report/index.html to check the outlines.");
print("Beside it, objects.csv has a row for each cell, and images.csv one for each well.");
