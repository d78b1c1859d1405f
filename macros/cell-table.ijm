// Finds the cells that are brighter than their neighbours, in a tissue whose staining rises from left to right.
// For your own cells, run Analyze Particles with Centroid and Mean gray value in place of the first loop.
cells = 2000;
run("Clear Results");
random("seed", 1);
for (row = 0; row < cells; row++) {
    x = 1000 * random;
    positive = row % 50 == 0;
    setResult("X", row, x);
    setResult("Y", row, 1000 * random);
    setResult("Mean", row, 50 + 0.1 * x + 3 * random("gaussian") + 40 * positive);
    setResult("Positive", row, positive);
}
updateResults();

// The top-hat is each cell's height above the level that its neighbourhood reaches.
run("Graph Morphology on Table...",
    "operation=[White top-hat] coordinates=X,Y value=Mean graph=Nearest k=6 scheme=Flat time=1 output=Excess");

report("Mean", 150);
report("Excess", 25);

function report(column, threshold) {
    found = 0;
    wrong = 0;
    positives = 0;
    for (row = 0; row < nResults; row++) {
        truth = getResult("Positive", row);
        above = getResult(column, row) > threshold;
        positives += truth;
        found += above * truth;
        wrong += above * (1 - truth);
    }
    print(column + " above " + threshold + ": " + found + " of " + positives + " positive cells, " + wrong + " false");
}
