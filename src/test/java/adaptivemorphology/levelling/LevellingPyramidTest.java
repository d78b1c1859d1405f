package adaptivemorphology.levelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LevellingPyramidTest {
    @Example
    void theLastScaleIsAlwaysIncluded() {
        assertArrayEquals(new int[] {2, 4, 6, 8}, new LevellingPyramid(2, 2, 8).scales());
        assertArrayEquals(new int[] {1, 3, 4}, new LevellingPyramid(1, 2, 4).scales());
        assertThrows(IllegalArgumentException.class, () -> new LevellingPyramid(5, 1, 4));
        assertThrows(IllegalArgumentException.class, () -> new LevellingPyramid(1, 1, 257));
    }

    @Property(tries = 16, seed = "1")
    void eachLevelIsALevellingByTheMarkerOfItsScale(@ForAll Marker marker, @ForAll boolean chained) {
        GreyImage f = Pixels.random(new Random(1), 30, 30, 1).image();
        Levelling levelling = new Levelling(LevellingType.VISCOUS);
        List<GreyImage> levels = new LevellingPyramid(1, 2, 4)
                .marker(marker)
                .fromPreviousLevel(chained)
                .apply(f);
        int[] scales = {1, 3, 4};
        for (int i = 0; i < scales.length; i++) {
            int scale = scales[i];
            GreyImage rough = VolumeImg.map(
                    f,
                    v -> new MarkerSeries(v, marker, Grid.HEXAGONAL)
                            .ofSize(scale)
                            .stored());
            Pixels.of(levelling.apply(chained && i > 0 ? levels.get(i - 1) : f, rough))
                    .assertMatches(levels.get(i), 0);
        }
    }
}
