// Denoises an image and keeps its edges, then checks what was taken away.
// For your own data, replace the block under "A noisy image" with open(path).
// In a colour or multichannel image, add pilot_channels=Joint to the options.

// A noisy image, and its truth for comparison.
run("Open Sample...", "sample=Camera");
rename("truth");
run("Duplicate...", "title=noisy");
random("seed", 1);
run("Add Specified Noise...", "standard=25");

// Lower lambda smooths more. radius / lambda should be about twice the noise's standard deviation.
run("Amoeba Filter...", "operation=Median radius=7 lambda=0.15");
rename("denoised");

// This should look like noise alone. If it shows outlines, raise lambda.
imageCalculator("Subtract create 32-bit", "noisy", "denoised");
rename("removed");
getStatistics(area, mean, min, max, deviation);
print("Standard deviation of what was removed: " + d2s(deviation, 1));

report("noisy");
report("denoised");

function report(title) {
    selectImage(title);
    run("Compare Images...", "reference=truth");
    print("PSNR of " + title + ": " + d2s(getResult("PSNR", nResults - 1), 2) + " dB");
}
