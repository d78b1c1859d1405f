package adaptivemorphology.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.amoeba.AmoebaFilter;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.graph.GraphPdeFilter;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.levelling.Marker;
import adaptivemorphology.testing.Pixels;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.parallel.Parallelization;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.ImgUtil;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LazyImageTest {
    @Property(tries = 8, seed = "1")
    void cellsHaveTheWholeImagesPixels(@ForAll long seed, @ForAll boolean volume) {
        Random random = new Random(seed);
        GreyImage plain = Pixels.random(random, 30, 25, volume ? 9 : 1).image();
        RandomAccessibleInterval<FloatType> cells = new CellImgFactory<>(new FloatType(), 7).create(plain);
        ImgUtil.copy(plain, cells);
        UnaryOperator<GreyImage> filter = f -> new FixedElementFilter(Element.DISK, 2)
                .apply(Operation.WHITE_TOP_HAT, new AmoebaFilter(3).lambda(0.05).median(f));
        long[] corner = Arrays.copyOf(new long[] {-5, 3, 8}, plain.numDimensions());
        RandomAccessibleInterval<FloatType> lazy = new LazyImage(Views.translate(cells, corner))
                .zStep(1.5)
                .cells(5 + random.nextInt(9))
                .apply(filter);
        assertEquals(-5, lazy.min(0));
        Pixels.of(filter.apply(GreyImage.of(cells).withZStep(1.5))).assertMatches(GreyImage.of(Views.zeroMin(lazy)), 0);
    }

    @Test
    void onlyWhatIsLookedAtIsRead() {
        AtomicLong reads = new AtomicLong();
        RandomAccessibleInterval<UnsignedShortType> huge = Views.interval(
                new FunctionRandomAccessible<>(
                        2,
                        (at, value) -> {
                            reads.incrementAndGet();
                            value.set(at.getIntPosition(0) % 1000);
                        },
                        UnsignedShortType::new),
                new FinalInterval(1_000_000, 1_000_000));
        RandomAccessibleInterval<FloatType> lazy = new LazyImage(huge)
                .cells(32)
                .apply(f -> new FixedElementFilter(Element.SQUARE, 4).apply(Operation.DILATION, f));
        assertEquals(504, lazy.getAt(700_500, 900_000).get());
        assertTrue(reads.get() < 2 * 40 * 40, reads + " pixels were read");
    }

    @Test
    void aLevellingIsRefusedAtOnce() {
        LazyImage lazy = new LazyImage(Pixels.random(new Random(1), 9, 9, 1).image());
        Levelling levelling = new Levelling(LevellingType.STANDARD);
        assertThrows(IllegalArgumentException.class, () -> lazy.apply(f -> levelling.apply(f, Marker.AASF, 2)));
    }

    /** Its survey has several blocks, whose threads all read the pilot. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 16})
    void aFilterWithAPilotAndASurveyEndsOnAnyNumberOfThreads(int threads) {
        RandomAccessibleInterval<FloatType> image = Views.interval(
                Views.extendMirrorSingle(Pixels.random(new Random(1), 30, 25, 1).image()),
                new FinalInterval(2200, 2200));
        UnaryOperator<GreyImage> filter = f -> new GraphPdeFilter(Graph.ofGrid(Grid.DIAMOND))
                .time(1)
                .pilot(Pilot.of(f, 1))
                .apply(Operation.DILATION, f);
        float lazy = assertTimeoutPreemptively(
                Duration.ofMinutes(5),
                () -> Parallelization.runWithNumThreads(
                        threads,
                        () -> new LazyImage(image)
                                .unit(1)
                                .cells(16)
                                .apply(filter)
                                .getAt(9, 9)
                                .get()));
        assertEquals(
                filter.apply(GreyImage.of(Views.interval(image, new FinalInterval(40, 40)))
                                .withUnit(1))
                        .getAt(9, 9)
                        .get(),
                lazy);
    }
}
