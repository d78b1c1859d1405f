package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.Inspectable;
import adaptivemorphology.commands.internal.pictures.PolarPlot;
import adaptivemorphology.core.ElementMap;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseMotionAdapter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;

/** Outlines the element that a filter uses at the pixel under the pointer, and plots the orientations there. */
final class Inspector extends MouseMotionAdapter {
    private static final String HINT = "Point at the image.";

    /** In pixels of the screen. */
    private static final double PLOT_RADIUS = 60;

    final JCheckBox enabled = Widgets.checkBox(
            "Show element",
            "Outlines the neighbourhood that the filter uses at the pixel under the pointer. Zoom in with +."
                    + " A cyan curve shows how strong each orientation is there.",
            true,
            () -> update(this.settings));
    final StatusLine status = new StatusLine("Element status", 1);

    private final ImagePlus image;
    private final ImageCanvas canvas;
    private final CanvasLayers layers;
    private final LatestTask task;
    private ImageCommand settings;
    /** Stays when the pointer leaves the image, so that one can watch the element change with a slider. */
    private Point pixel;
    /** Null until the elements for the settings are known. */
    private Function<Point, Slice> elements;

    private boolean preparing;

    Inspector(ImagePlus image, CanvasLayers layers, StatusLine problems) {
        this.image = image;
        this.layers = layers;
        task = new LatestTask(image, reason -> {
            status.say("No element to show.");
            problems.complain(reason);
        });
        canvas = image.getCanvas();
        if (canvas != null) canvas.addMouseMotionListener(this);
    }

    /** Starts afresh with these settings; null shows nothing. */
    void update(ImageCommand newSettings) {
        settings = newSettings;
        task.cancel();
        elements = null;
        preparing = false;
        layers.showElement(Collections.emptyList());
        status.say(isActive() ? HINT : "");
        inspect();
    }

    CompletableFuture<Void> close() {
        if (canvas != null) canvas.removeMouseMotionListener(this);
        update(null);
        return task.close();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Point at = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        if (at.equals(pixel) || !new Rectangle(image.getWidth(), image.getHeight()).contains(at)) return;
        pixel = at;
        inspect();
    }

    private boolean isActive() {
        return settings != null && enabled.isSelected();
    }

    private void inspect() {
        if (!isActive() || pixel == null || preparing) return;
        if (elements != null) {
            Function<Point, Slice> known = elements;
            Point at = pixel;
            task.start(() -> known.apply(at), this::show);
            return;
        }
        preparing = true;
        status.say("Computing...");
        ImageCommand run = (ImageCommand) settings.copy();
        task.start(() -> prepare(run), prepared -> {
            elements = prepared;
            preparing = false;
            inspect();
        });
    }

    private Function<Point, Slice> prepare(ImageCommand run) {
        run.setImage(image);
        Slab slab = run.currentSlab();
        int z = slab.image().numDimensions() > 2 ? image.getZ() - 1 : 0;
        ElementMap map = ((Inspectable) run).elements(slab);
        BiFunction<Integer, Integer, double[]> signatures = ((Inspectable) run).signatures(slab);
        return at -> {
            Slice slice = new Slice(at, z, map.at(at.x, at.y, z));
            slice.rois.addAll(
                    PolarPlot.around(at, signatures.apply(at.x, at.y), PLOT_RADIUS / canvas.getMagnification()));
            return slice;
        };
    }

    private void show(Slice slice) {
        layers.showElement(slice.rois);
        status.say(slice.summary);
    }

    /** The part of an element that lies in the plane of its centre. */
    private static final class Slice {
        final List<Roi> rois = new ArrayList<>();
        final String summary;

        Slice(Point centre, int z, List<int[]> element) {
            List<int[]> inPlane = element.stream().filter(p -> p[2] == z).collect(Collectors.toList());
            summary = element.size() + " pixels at x=" + centre.x + ", y=" + centre.y
                    + (inPlane.size() < element.size() ? "; " + inPlane.size() + " in this slice" : "");
            if (inPlane.isEmpty()) return;
            Roi outline = outline(inPlane);
            Roi tint = (Roi) outline.clone();
            Roi dot = new Roi(centre.x, centre.y, 1, 1);
            outline.setStrokeColor(Color.YELLOW);
            tint.setFillColor(new Color(255, 200, 0, 70));
            dot.setFillColor(Color.RED);
            Collections.addAll(rois, tint, outline, dot);
        }

        private static Roi outline(List<int[]> pixels) {
            Rectangle box = new Rectangle(-1, -1);
            for (int[] p : pixels) box.add(new Rectangle(p[0], p[1], 1, 1));
            ByteProcessor mask = new ByteProcessor(box.width, box.height);
            for (int[] p : pixels) mask.set(p[0] - box.x, p[1] - box.y, 255);
            mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
            Roi outline = new ThresholdToSelection().convert(mask);
            outline.setLocation(box.x, box.y);
            return outline;
        }
    }
}
