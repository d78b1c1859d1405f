// Finds the vessels of a retina, and tells how much of the picture they cover.
// To use your own image, replace the first line with open(...).
run("Open Sample...", "sample=Retina");

// Vessels have most contrast in the green channel. For fluorescent filaments, leave out both options.
run("Auto Enhance Filaments...", "polarity=Dark channels=2");

// The result is about 1 on average, whatever the exposure, so one threshold serves a whole series.
setThreshold(2.5, 1e30);
print("Vessels cover " + d2s(getValue("%Area"), 1) + "% of the picture.");
