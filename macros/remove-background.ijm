// Takes spots off a sloping background with a white top-hat, so that one threshold finds them all.
// To use your own image, replace the first line with open(...).
run("Open Sample...", "sample=Spots");
original = getImageID();
print("Objects found with one threshold, of 36 spots:");
print("  in the original: " + countObjects());

// The last scale must exceed the radius of the largest spot.
selectImage(original);
run("Structurally Adaptive Filter...", "operation=[White top-hat] first=2 step=2 last=8");
print("  in the top-hat:  " + countObjects());

function countObjects() {
    setAutoThreshold("Otsu dark");
    run("Analyze Particles...", "size=5-Infinity clear");
    resetThreshold();
    return nResults;
}
