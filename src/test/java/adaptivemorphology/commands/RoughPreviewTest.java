package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first pieces of a preview, which are computed as if there were little around them. */
class RoughPreviewTest {
    private static final Rectangle PIECE = new Rectangle(71, 53, 30, 20);

    private static ImagePlus image() {
        ImagePlus image = Commands.imagePlus(Pixels.random(new Random(1), 150, 120, 3), 16);
        image.setSlice(2);
        image.setRoi(new OvalRoi(60, 40, 35, 70));
        return image;
    }

    static Stream<Subject> subjects() {
        return Subject.all();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void everyCommandGivesThePiece(Subject subject) {
        for (String dimensions : List.of("2D", subject.label().endsWith("Page") ? "2D" : "3D")) {
            ImagePlus image = image();
            String measuring = subject.label().endsWith("Nuclei") ? " measure=Yes rois=Yes" : "";
            ImageCommand command = subject.command(image, "dimensions=" + dimensions + measuring);
            for (PlaneView view : PlaneView.compute(command, image, PIECE, true)) {
                assertEquals(PIECE.width * PIECE.height, view.picture(false).getPixelCount());
            }
            assertTrue(command.findings().rough);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2D", "3D"})
    void aShortReachIsExactAllTheSame(String dimensions) {
        ImagePlus image = image();
        ImageCommand command = new Subject("Amoeba Filter").command(image, "dimensions=" + dimensions);
        ImageProcessor whole = PlaneView.compute(command, image, new Rectangle(150, 120), false)
                .get(0)
                .picture(false);
        whole.setRoi(PIECE);
        ImageProcessor piece =
                PlaneView.compute(command, image, PIECE, true).get(0).picture(false);
        assertArrayEquals((int[]) whole.crop().getPixels(), (int[]) piece.getPixels());
    }
}
