package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.sweep.TileMap;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private final ImagePlus image = Commands.imagePlus(Pixels.random(new Random(1), 32, 24, 2), 8);

    private SweepCommand sweep(String options) {
        SweepCommand sweep = new SweepCommand();
        sweep.options().set("command=[Fixed Element Filter] " + options);
        sweep.setImage(image);
        sweep.run();
        return sweep;
    }

    private static List<String> column(SweepCommand sweep, String heading) {
        return IntStream.range(0, sweep.table().size())
                .mapToObj(row -> sweep.table().getStringValue(heading, row))
                .toList();
    }

    /** Where the montage shows exactly those grey values. */
    private static Point find(ImageProcessor montage, ImageProcessor tile) {
        for (int y = 0; y + tile.getHeight() <= montage.getHeight(); y++) {
            for (int x = 0; x + tile.getWidth() <= montage.getWidth(); x++) {
                int corner = y * montage.getWidth() + x;
                boolean same = IntStream.range(0, tile.getPixelCount()).allMatch(p -> {
                    int at = corner + p / tile.getWidth() * montage.getWidth() + p % tile.getWidth();
                    return (montage.get(at) & 0xffffff) == tile.get(p) * 0x010101;
                });
                if (same) return new Point(x, y);
            }
        }
        throw new AssertionError("The montage lacks a tile.");
    }

    @Test
    void eachTileIsWhatItsLineGivesOnThePlaneOnDisplay() {
        image.setPosition(1, 2, 1);
        SweepCommand sweep = sweep("tile=32 across_values=1,2 down=operation down_values=Erosion,Dilation");
        ImageProcessor montage = Commands.mainResult(sweep).getProcessor();
        List<Point> at = column(sweep, "Macro").stream()
                .map(line -> Commands.result("Fixed Element Filter", line.split("\"")[3], image))
                .map(result -> find(montage, result.getStack().getProcessor(2)))
                .toList();
        assertEquals("radius=2 operation=Erosion", column(sweep, "Tile").get(1));
        assertTrue(at.get(0).x < at.get(1).x && at.get(0).y < at.get(2).y);
        assertEquals(new Point(at.get(1).x, at.get(2).y), at.get(3));
    }

    @Test
    void aSelectionCropsTheTiles() {
        image.setRoi(5, 4, 16, 12);
        ImagePlus result = Commands.result("Fixed Element Filter", "operation=Gradient radius=1", image);
        result.setRoi(image.getRoi());
        ImagePlus montage = Commands.mainResult(sweep("options=operation=Gradient across_values=1 tile=16"));
        assertTrue(find(montage.getProcessor(), result.crop().getProcessor()).y > 0);
    }

    @Test
    void cropsAreAtFullSizeAndFitAScreen() {
        ImagePlus large = Commands.imagePlus(Pixels.random(new Random(2), 700, 600, 1), 8);
        SweepCommand sweep = new SweepCommand();
        sweep.options()
                .set("command=[Fixed Element Filter] view=Crop across_values=1:1:4 down=operation"
                        + " down_values=Erosion,Dilation,Opening,Closing");
        sweep.setImage(large);
        sweep.run();
        ImagePlus montage = Commands.mainResult(sweep);
        assertTrue(montage.getWidth() < 1250 && montage.getHeight() < 650, montage.toString());
        ImagePlus closed = Commands.result("Fixed Element Filter", "operation=Closing radius=4", large);
        closed.setRoi(300, 260, 100, 80);
        Point at = find(montage.getProcessor(), closed.crop().getProcessor());
        assertEquals(column(sweep, "Macro").get(15), TileMap.of(montage).lineAt(at.x, at.y));
    }

    @Test
    void valuesComeFromRangesOrFromTheOption() {
        assertEquals(
                List.of("radius=0.6", "radius=0.7", "radius=0.8"), column(sweep("across_values=0.6:0.1:0.8"), "Tile"));
        assertEquals(List.of("radius=1", "radius=2", "radius=3", "radius=6"), column(sweep(""), "Tile"));
        assertEquals(5, sweep("across=element").table().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "across=radios; There is no option \"radios\"",
                "across=steepness; no effect unless element=Parabola",
                "across_values=1:0:5; FIRST:STEP:LAST",
                "across_values=1:5; FIRST:STEP:LAST",
                "across_values=1:1:1000; more than 100",
                "across_values=1:1:30 down=element; 150 tiles",
                "across_values=1,x; radius must be a number",
                "across=radius down=Radius; both radius",
                "down_values=1,2; needs an option in down",
                "across=unit; Give the values of unit",
                "level=2; gives 1"
            })
    void refuses(String options, String reason) {
        String message = assertThrows(IllegalArgumentException.class, () -> sweep(options))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
