// Removes the background of every image in a folder. Run it again, and it skips what is done.
// To use your own images, set input and output, and delete the loop.
input = getDirectory("temp") + "adaptive-morphology-in";
output = getDirectory("temp") + "adaptive-morphology-out";

File.makeDirectory(input);
samples = newArray("Cell", "Spots", "Filaments");
for (i = 0; i < samples.length; i++) {
    run("Open Sample...", "sample=" + samples[i]);
    saveAs("Tiff", input + "/" + samples[i] + ".tif");
    close();
}

run("Batch Process Folder...", "input=[" + input + "] output=[" + output + "]"
    + " command=[Fixed Element Filter] options=[operation=[White top-hat] radius=8]");
