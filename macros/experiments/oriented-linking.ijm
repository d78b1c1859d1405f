// Do geodesic ellipses link gaps on tight curves that straight ones miss? Do several orientations link crossings?
// Lines are 190 on 60, three pixels wide, with noise of sigma 6. Each figure has one gap, at its own angle.
// Each cell is the most gaps that any of the settings links, while it adds under 5% to the lines' area away from them.
var figures = 12, majors = newArray(5, 7, 10), times = newArray(0.005, 0.02, 0.08);
var side, radius, gap, crossing;
if (getArgument() == "small") {
    figures = 3;
    majors = newArray(7, 10);
    times = Array.slice(times, 1, 2);
}
setBatchMode(true);

print("| arc of radius | gap | Flat | Quadratic | Geodesic |");
radii = newArray(8, 12, 20);
for (i = 0; i < 2 * radii.length; i++) {
    draw(radii[floor(i / 2)], 4 + 2 * (i % 2), 0);
    print("| " + radius + " | " + gap + " | " + best("profile=Flat") + " | " + best("profile=Quadratic") + " | " + best("profile=Geodesic") + " |");
}

print("\n| lines that cross at | gap | Tensor | Multiple, Each | Multiple, Union |");
angles = newArray(90, 60);
for (i = 0; i < 2 * angles.length; i++) {
    draw(20, 4 + 2 * (i % 2), angles[floor(i / 2)]);
    print("| " + crossing + " | " + gap + " | " + best("field=Tensor") + " | " + best("combine=Each") + " | " + best("combine=Union") + " |");
}

// Half circles, or else crosses whose middle is missing. They are drawn four times too large, for smooth outlines.
function draw(newRadius, newGap, newCrossing) {
    radius = newRadius;
    gap = newGap;
    crossing = newCrossing;
    side = 2 * radius + 16;
    close("*");
    paint("lines", 3, gap / 2);
    random("seed", 1);
    run("Add Specified Noise...", "standard=6");
    paint("near", 5, 0);
}

function paint(title, width, halfGap) {
    newImage(title, "8-bit black", 4 * side * figures, 4 * side, 1);
    setColor(130);
    for (n = 0; n < figures; n++) {
        for (arm = 0; arm <= (crossing > 0); arm++) {
            end = radius * (PI / 2 - (PI / 2 - 1) * (crossing > 0));
            for (s = -end; s <= end; s += 0.25) {
                if (abs(s) < halfGap + width / 2 && halfGap > 0) continue;
                p = point(n, arm, s);
                fillOval(round(4 * p[0] - 2 * width), round(4 * p[1] - 2 * width), 4 * width, 4 * width);
            }
        }
    }
    run("Bin...", "x=4 y=4 bin=Average");
    run("Add...", "value=60");
}

// The point at a distance s along a line of figure n from the middle of its gap.
function point(n, arm, s) {
    angle = (7 + 97 * n + arm * crossing) * PI / 180;
    if (crossing > 0) return newArray((n + 0.5) * side + s * cos(angle), side / 2 + s * sin(angle));
    return newArray((n + 0.5) * side + radius * cos(angle + s / radius), side / 2 + radius * sin(angle + s / radius));
}

function best(options) {
    most = 0;
    timed = indexOf(options, "Quadratic") + indexOf(options, "Geodesic") > -2;
    for (k = 0; k < 4 * majors.length * (1 + timed * (times.length - 1)); k++) {
        selectImage("lines");
        run("Oriented Ellipse Filter...", options + " operation=Closing shorten=No length=5 minor=" + (0.5 + 0.5 * (k % 2))
            + " sigma=" + (2 + floor(k / 2) % 2) + " major=" + majors[floor(k / 4) % majors.length] + " time=" + times[floor(k / 4 / majors.length)]);
        changeValues(0, 125, 0);
        changeValues(126, 255, 125);
        if (spill() < 0.05) most = maxOf(most, linked());
        close();
    }
    return "" + most;
}

// A figure is linked if a flood from one side of its gap reaches all the others.
function linked() {
    count = 0;
    setColor(255);
    for (n = 0; n < figures; n++) {
        reached = true;
        for (i = 0; i < 2 + 2 * (crossing > 0); i++) {
            p = point(n, floor(i / 2), (gap / 2 + 4) * (2 * (i % 2) - 1));
            if (i == 0) floodFill(floor(p[0]), floor(p[1]), "8-connected");
            reached = reached && getPixel(floor(p[0]), floor(p[1])) == 255;
        }
        count += reached;
    }
    return count;
}

function spill() {
    all = getValue("RawIntDen") / 125;
    imageCalculator("Subtract create", getImageID(), "near");
    changeValues(1, 255, 1);
    share = getValue("RawIntDen") / all;
    close();
    return share;
}
