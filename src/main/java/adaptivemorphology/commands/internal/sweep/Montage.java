package adaptivemorphology.commands.internal.sweep;

import adaptivemorphology.commands.internal.pictures.PlaneView;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays out pictures of one size in rows, each with a title above it and perhaps its macro line below. */
public final class Montage {
    private static final int GAP = 8;
    private static final int NARROWEST_CELL = 200;
    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    private static final Font SMALL_PRINT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);

    /** The room for crops: what a laptop's screen shows at full size. */
    private static final Dimension SCREEN = new Dimension(1200, 600);

    private static final int SMALLEST_CROP = 96;

    /** What the tiles show of the image. */
    public final Rectangle region;

    private final int columns;
    private final boolean crops;
    private final int width;
    private final int height;
    private final List<ImageProcessor> pictures = new ArrayList<>();
    private final List<List<String>> titles = new ArrayList<>();
    private final List<List<String>> captions = new ArrayList<>();
    private final List<String> macroLines = new ArrayList<>();

    /**
     * Tiles fit a square of that side. They show the area, reduced or else enlarged by a whole factor. Crops are never
     * reduced: they show as much of its middle as lets that many tiles fit a screen.
     */
    public Montage(Rectangle area, int side, boolean crops, int columns, int tiles) {
        this.columns = columns;
        this.crops = crops;
        int rows = (tiles + columns - 1) / columns;
        int across = crops ? Math.min(side, Math.max(SMALLEST_CROP, SCREEN.width / columns - GAP)) : side;
        int down = crops
                ? Math.min(side, Math.max(SMALLEST_CROP, SCREEN.height / rows - lineHeight(TITLE) - 3 * GAP / 2))
                : side;
        region = crops ? PlaneView.middle(area, across, down) : area;
        double fit = Math.min((double) across / region.width, (double) down / region.height);
        double scale = fit < 1 ? fit : Math.floor(fit);
        width = Math.max(1, (int) Math.round(region.width * scale));
        height = Math.max(1, (int) Math.round(region.height * scale));
    }

    /** The picture is that of the region. */
    public void add(ImageProcessor picture, String title, String macroLine) {
        boolean reduced = width < region.width;
        picture.setInterpolationMethod(reduced ? ImageProcessor.BILINEAR : ImageProcessor.NONE);
        pictures.add(reduced ? picture.resize(width, height, true) : enlarged(picture));
        titles.add(wrap(title, TITLE));
        captions.add(crops ? Collections.emptyList() : wrap(macroLine, SMALL_PRINT));
        macroLines.add(macroLine);
    }

    /** ImageJ's own resizing shifts the pixels by a fraction. */
    private ImageProcessor enlarged(ImageProcessor part) {
        ImageProcessor large = part.createProcessor(width, height);
        int factor = width / region.width;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) large.set(x, y, part.get(x / factor, y * region.height / height));
        }
        return large;
    }

    /** The image has its {@link TileMap}. */
    public ImagePlus draw(String title) {
        int above = heightOf(titles, TITLE) + GAP / 2;
        int stepX = cellWidth() + GAP;
        int stepY = above + height + heightOf(captions, SMALL_PRINT) + (crops ? GAP / 2 : 2 * GAP);
        int rows = (pictures.size() + columns - 1) / columns;
        BufferedImage sheet = new BufferedImage(GAP + columns * stepX, rows * stepY, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = pen(sheet);
        pen.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        pen.setColor(Color.BLACK);
        ImagePlus montage = new ImagePlus();
        TileMap tiles = new TileMap(montage, crops);
        for (int i = 0; i < pictures.size(); i++) {
            int x = GAP + i % columns * stepX;
            int y = GAP / 2 + i / columns * stepY;
            write(pen, titles.get(i), TITLE, x, y);
            pen.drawImage(pictures.get(i).createImage(), x, y + above, null);
            write(pen, captions.get(i), SMALL_PRINT, x, y + above + height);
            tiles.add(new Rectangle(x, y, cellWidth(), above + height), macroLines.get(i));
        }
        pen.dispose();
        montage.setProcessor(title, new ColorProcessor(sheet));
        return montage;
    }

    private int cellWidth() {
        return Math.max(width, crops ? Math.min(NARROWEST_CELL, SCREEN.width / columns - GAP) : NARROWEST_CELL);
    }

    private List<String> wrap(String text, Font font) {
        Graphics2D pen = pen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            String longer = line.isEmpty() ? word : line + " " + word;
            boolean fits = line.isEmpty() || pen.getFontMetrics(font).stringWidth(longer) <= cellWidth();
            if (!fits) lines.add(line);
            line = fits ? longer : word;
        }
        lines.add(line);
        pen.dispose();
        return lines;
    }

    private static Graphics2D pen(BufferedImage image) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return pen;
    }

    private static int heightOf(List<List<String>> texts, Font font) {
        return texts.stream().mapToInt(List::size).max().orElse(0) * lineHeight(font);
    }

    private static int lineHeight(Font font) {
        return font.getSize() + 3;
    }

    private static void write(Graphics2D pen, List<String> lines, Font font, int x, int top) {
        pen.setFont(font);
        for (int i = 0; i < lines.size(); i++) pen.drawString(lines.get(i), x, top + (i + 1) * lineHeight(font));
    }
}
