// Separates ink from unevenly lit paper.
// To use your own image, replace the first line with open(...).
run("Open Sample...", "sample=Text");

// A small levelling first takes away the grain of the paper, and leaves the strokes' edges in place.
run("Levelling...", "type=Bilevelling marker=Gaussian size=1");

// iterations should exceed the width of a stroke. Raise sigma if faint strokes are lost; lower it if paper turns black.
run("Toggle Binarize...", "sigma=0.125 iterations=10");
print("Ink covers " + d2s(100 - getValue("Mean") / 2.55, 1) + "% of the page.");
