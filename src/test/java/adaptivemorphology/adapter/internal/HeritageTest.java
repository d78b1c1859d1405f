package adaptivemorphology.adapter.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a result takes over from its input, and what a run leaves of the input. */
class HeritageTest {
    private static final String FILTER = "Fixed Element Filter";

    private final Pixels values = Pixels.random(new Random(1), 9, 8, 3 * 2);
    private final ImagePlus image = Commands.imagePlus(values, 16);

    HeritageTest() {
        image.setDimensions(3, 2, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,3", "3, 1", "1;3", "1 3", "1,3-3"})
    void otherChannelsAreCopiedIntoAGreyResult(String list) {
        Pixels all = Commands.pixels(Commands.result(FILTER, "", image));
        all.generate(p -> (all.z(p) % 3 == 1 ? values : all).get(p))
                .assertMatches(Commands.pixels(Commands.result(FILTER, "channels=[" + list + "]", image)), 0);
    }

    @Test
    void otherChannelsAreLeftOutOfTheRest() {
        Pixels all = Commands.pixels(Commands.result("Toggle Binarize", "", image));
        ImagePlus result = Commands.result("Toggle Binarize", "channels=2", image);
        assertArrayEquals(new int[] {9, 8, 1, 2, 1}, result.getDimensions());
        Pixels second = Commands.pixels(result);
        second.generate(p -> all.get((3 * second.z(p) + 1) * 72 + p % 72)).assertMatches(second, 0);
        ImagePlus green = Commands.result(FILTER, "operation=Gradient channels=2", IJ.createImage("", "RGB", 4, 4, 1));
        assertEquals(List.of(8, 1), List.of(green.getBitDepth(), green.getStackSize()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "4", "1,,2", "red", "1.5", "2-9"})
    void aChannelThatIsNotThereIsRefused(String list) {
        assertTrue(Commands.refusal(FILTER, "channels=" + list, image).startsWith("channels "));
    }

    @Test
    void overlayAndPropertiesFollowTheirPlanes() {
        image.setProp("stain", "DAPI");
        image.setOverlay(new Overlay());
        for (int c = 0; c <= 3; c++) {
            Roi roi = new Roi(c, 1, 2, 2);
            roi.setPosition(c, 2, 1);
            image.getOverlay().add(roi);
        }
        ImagePlus same = Commands.result(FILTER, "", image);
        assertEquals("DAPI", same.getProp("stain"));
        assertEquals(
                List.of(3, 2),
                List.of(
                        same.getOverlay().get(3).getCPosition(),
                        same.getOverlay().get(3).getZPosition()));
        Overlay ofOneChannel =
                Commands.result("Toggle Binarize", "channels=3", image).getOverlay();
        assertEquals(
                List.of(0, 3),
                Stream.of(ofOneChannel.toArray()).map(roi -> roi.getBounds().x).toList());
        assertEquals(2, ofOneChannel.get(1).getPosition());
        assertEquals(3, image.getOverlay().get(3).getCPosition());
    }

    @Test
    void aRunDoesNotTieAPlaneToItsPixels() {
        ImagePlus plane = new ImagePlus("plane", new ByteProcessor(6, 5));
        Commands.run(FILTER, "", plane);
        byte[] fresh = new byte[30];
        plane.getProcessor().setPixels(fresh);
        plane.updateAndDraw();
        assertSame(fresh, plane.getProcessor().getPixels());
        assertSame(fresh, plane.getStack().getPixels(1));
    }

    @Test
    void manySmallSlicesGiveTheSameInTheSameOrderOnAnyNumberOfThreads() {
        ImagePlus series = Commands.imagePlus(Pixels.random(new Random(2), 9, 8, 40), 16);
        int usual = Prefs.getThreads();
        try {
            Prefs.setThreads(1);
            MorphologyCommand alone = Commands.run("Flat Zones", "slope=40", series);
            Prefs.setThreads(4);
            MorphologyCommand shared = Commands.run("Flat Zones", "slope=40", series);
            Commands.pixels(Commands.mainResult(alone)).assertMatches(Commands.pixels(Commands.mainResult(shared)), 0);
            assertEquals(Tables.rows(alone.table()), Tables.rows(shared.table()));
        } finally {
            Prefs.setThreads(usual);
        }
    }
}
