package adaptivemorphology.commands.internal.sweep;

import ij.ImagePlus;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a montage shows what. It travels with the montage's image, and is not saved with it. */
public final class TileMap {
    private static final String PROPERTY = "Parameter Sweep tiles";

    /** Whether the tiles are meant to be seen at full size. */
    public final boolean areCrops;

    private final Map<Rectangle, String> lines = new LinkedHashMap<>();

    TileMap(ImagePlus montage, boolean areCrops) {
        this.areCrops = areCrops;
        montage.setProperty(PROPERTY, this);
    }

    public static TileMap of(ImagePlus montage) {
        return (TileMap) montage.getProperty(PROPERTY);
    }

    void add(Rectangle place, String macroLine) {
        lines.put(place, macroLine);
    }

    /** The macro line of the tile there; null between tiles. */
    public String lineAt(int x, int y) {
        for (Map.Entry<Rectangle, String> tile : lines.entrySet()) {
            if (tile.getKey().contains(x, y)) return tile.getValue();
        }
        return null;
    }
}
