package adaptivemorphology.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import org.junit.jupiter.api.Test;

/** The expected values are those of scikit-image, with Gaussian weights, σ = 1.5 and population covariances. */
class SimilarityTest {
    private final Pixels camera = Commands.pixels(Commands.sample("Camera"));
    private final Pixels posterised = camera.map(value -> Math.floor(value / 32) * 32);

    @Test
    void agreesWithScikitImage() {
        GreyImage brick = Commands.pixels(Commands.sample("Brick")).image();
        assertEquals(0.6878350163, Similarity.ssim(posterised.image(), camera.image(), 255), 1e-8);
        assertEquals(22.8690477774, Similarity.psnr(posterised.image(), camera.image(), 255), 1e-8);
        assertEquals(0.2723286029, Similarity.ssim(brick, camera.image(), 255), 1e-8);
        GreyImage one = new Pixels(64, 64, 64, posterised.values()).image();
        assertEquals(0.9642187816, Similarity.ssim(one, new Pixels(64, 64, 64, camera.values()).image(), 255), 1e-8);
    }

    @Test
    void holesAreLeftOut() {
        GreyImage spoilt =
                camera.generate(p -> p == 70_000 ? Double.NaN : camera.get(p)).image();
        assertEquals(1, Similarity.ssim(spoilt, camera.image(), 255), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, Similarity.psnr(spoilt, camera.image(), 255));
    }
}
