// Denoises a fluorescence image, flattens its background, counts its nuclei, and saves the results.
//   bin/morph macro macros/count-nuclei.ijm [FOLDER]
// To use your own image, replace Open Sample with open(...).
folder = getArgument();
if (folder == "") folder = getDirectory("cwd") + "results";
File.makeDirectory(folder);
if (!File.isDirectory(folder)) exit("Cannot make the folder " + folder);

run("Open Sample...", "sample=[Simulated nuclei]");
saveAs("Tiff", folder + "/nuclei.tif");

run("Auto Denoise...", "result=32-bit");
saveAs("Tiff", folder + "/nuclei-denoised.tif");

run("Auto Remove Background...", "result=32-bit");
saveAs("Tiff", folder + "/nuclei-flat.tif");

run("Clear Results");
run("Auto Segment Nuclei...", "measure=Yes");
saveAs("Tiff", folder + "/nuclei-labels.tif");
saveAs("Results", folder + "/nuclei.csv");

print(nResults + " nuclei. The results are in " + folder);
print("  nuclei.tif            the simulated sample");
print("  nuclei-denoised.tif   without its noise");
print("  nuclei-flat.tif       and without its background");
print("  nuclei-labels.tif     a number for each nucleus");
print("  nuclei.csv            their areas, centres and intensities");
