// Splits a photograph into a cartoon and textures, filters it, and saves the results.
//   bin/morph macro macros/decompose-and-filter.ijm [FOLDER]
folder = getArgument();
if (folder == "") folder = getDirectory("cwd") + "results";
File.makeDirectory(folder);
if (!File.isDirectory(folder)) exit("Cannot make the folder " + folder);

run("Open Sample...", "sample=Camera");
photograph = getImageID();

run("Structural Decomposition...", "first=2 step=2 last=8");
saveAs("Tiff", folder + "/camera-layers.tif");

selectImage(photograph);
run("Structurally Adaptive Filter...", "operation=Centre first=1 step=1 last=4");
saveAs("PNG", folder + "/camera-centre.png");

selectImage(photograph);
run("Levelling...", "type=Viscous size=6");
saveAs("PNG", folder + "/camera-levelled.png");

print("The results are in " + folder);
print("  camera-layers.tif     the cartoon, then the textures of scales 2, 4, 6 and 8");
print("  camera-centre.png     the structurally adaptive Centre, which removes noise");
print("  camera-levelled.png   a viscous levelling, which removes details up to 6 pixels in radius");
