package adaptivemorphology.filaments;

import static adaptivemorphology.filaments.Figures.arc;
import static adaptivemorphology.filaments.Figures.counts;
import static adaptivemorphology.filaments.Figures.line;
import static adaptivemorphology.filaments.Figures.trace;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Fibres;
import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoTraceFilamentsTest {
    private static void atManyAngles(int step, IntConsumer check) {
        assertAll(IntStream.range(0, 180 / step).mapToObj(i -> () -> check.accept(step * i)));
    }

    @Test
    void aStraightFibreIsMeasuredAlikeAtEveryAngle() {
        atManyAngles(15, angle -> {
            Network network = trace(line(angle, -55, 55));
            assertEquals(List.of(1, 0, 0, 2), counts(network), angle + "°");
            Course course = network.measure().of(1);
            assertEquals(0, Math.IEEEremainder(course.angle() - angle, 180), 1, angle + "°");
            assertEquals(1, course.tortuosity(), 0.005, angle + "°");
            assertEquals(1, course.alignment(), 0.02, angle + "°");
            assertEquals(3.06, network.measure().width(1), 0.4, angle + "°");
        });
    }

    @Test
    void lengthsAreUnbiasedAtEveryAngle() {
        atManyAngles(5, angle -> {
            Network three = trace(line(angle, -50, 50, -20.3), line(angle, -50, 50, 0), line(angle, -50, 50, 20.6));
            assertEquals(1, three.measure().total().length() / 300, 0.02, angle + "°");
        });
    }

    @Test
    void bendsKeepTheirLength() {
        Course half = trace(arc(35, 110)).measure().of(1);
        assertEquals(110, half.length(), 2.2);
        assertEquals(Math.PI / 2, half.tortuosity(), 0.04);
        Network ring = trace(arc(35, 220));
        assertEquals(List.of(1, 0, 0, 0), counts(ring));
        assertEquals(220, ring.measure().of(1).length(), 2.2);
        assertEquals(Double.NaN, ring.measure().of(1).tortuosity());
        assertEquals(0, ring.measure().total().alignment(), 0.02);
    }

    @Test
    void aGapIsLinked() {
        atManyAngles(
                20,
                angle -> assertEquals(
                        List.of(1, 0, 0, 2), counts(trace(line(angle, -50, -5), line(angle, 5, 50))), angle + "°"));
    }

    @Test
    void fibresThatAreFarApartOrSideBySideAreNotLinked() {
        atManyAngles(20, angle -> {
            assertEquals(2, trace(line(angle, -58, -24), line(angle, 24, 58)).count(), angle + "°");
            assertEquals(
                    List.of(2, 0, 0, 4), counts(trace(line(angle, -50, 50, -4), line(angle, -50, 50, 4))), angle + "°");
        });
    }

    @Test
    void aSpurIsLeftOut() {
        atManyAngles(
                20,
                angle -> assertEquals(
                        List.of(1, 0, 0, 2), counts(trace(line(angle, -50, 50), line(angle + 70, 0, 6))), angle + "°"));
    }

    @Test
    void fibresKeepTheirNumbersThroughACrossing() {
        for (int between : new int[] {25, 45, 90}) {
            atManyAngles(20, angle -> {
                Network network = trace(line(angle, -55, 55), line(angle + between, -55, 55));
                String where = angle + "° and " + between + "° more";
                assertEquals(List.of(2, 0, 1, 4), counts(network), where);
                assertEquals(1, network.measure().of(1).tortuosity(), 0.01, where);
            });
        }
    }

    @Test
    void aBranchEndsOnItsTrunk() {
        for (int between : new int[] {35, 60, 90}) {
            atManyAngles(20, angle -> {
                Network network = trace(line(angle, -55, 55), line(angle + between, 0, 50));
                String where = angle + "° and " + between + "° more";
                assertEquals(List.of(2, 1, 0, 3), counts(network), where);
                assertEquals(160, network.measure().total().length(), 5, where);
            });
        }
    }

    @Test
    void theMaskDoesNotSwellAtAShallowCrossing() {
        Pixels mask = Pixels.of(trace(line(0, -55, 55), line(20, -55, 55)).mask());
        for (int x = 20; x < 108; x++) {
            int column = x;
            long height = IntStream.range(0, Figures.SIDE)
                    .filter(y -> mask.get(y * Figures.SIDE + column) > 0)
                    .count();
            assertTrue(height >= 3 && height <= 8, height + " pixels in column " + x);
        }
    }

    @Test
    void aFibreThatLeavesTheImageHasNoEndThere() {
        Network network = trace(line(0, 0, 80));
        assertEquals(List.of(1, 0, 0, 1), counts(network));
        assertEquals(64, network.measure().total().length(), 1.5);
    }

    @Test
    void anEmptyFieldHasNoFilaments() {
        for (Fibres none : List.of(new Fibres(400, 1), new Fibres(96, 24))) {
            assertEquals(0, new AutoTraceFilaments().apply(Figures.image(none)).count());
            assertEquals(
                    0,
                    new AutoTraceFilaments().width(3).apply(Figures.image(none)).count());
        }
    }

    @Test
    void aNetworkIsTracedWholeWhateverItsContrast() {
        Fibres truth = Fibres.network(448, 1, 2);
        Network bright = new AutoTraceFilaments().apply(Figures.image(truth));
        Pixels noisy = Pixels.of(Figures.image(truth));
        GreyImage negative = noisy.generate(p -> 50 - noisy.get(p) / 64).image();
        Network dark = new AutoTraceFilaments().polarity(Polarity.DARK).apply(negative);
        for (Network network : List.of(bright, dark)) {
            assertEquals(1, network.measure().total().length() / truth.length(), 0.02);
            assertEquals(1, Figures.whole(network, truth, 1), 0.1);
            assertEquals("", network.doubt());
        }
    }

    @Test
    void aVolumeWithUnequalVoxelsGivesItsTrueLength() {
        Fibres truth = Fibres.network(160, 32, 2);
        Network network = new AutoTraceFilaments().apply(Figures.image(truth));
        assertEquals(1, network.measure().total().length() / truth.length(), 0.03);
        assertEquals(1, Figures.whole(network, truth, Specimen.Z_STEP), 0.1);
    }

    @Test
    void noiseBesideALargerFlatPartIsNoFilament() {
        Pixels field = Pixels.of(Figures.image(line(30, -50, 50)));
        Pixels wide = new Pixels(3 * Figures.SIDE, Figures.SIDE, 1, new double[3 * Figures.SIDE * Figures.SIDE]);
        Pixels padded = wide.generate(
                p -> wide.x(p) < Figures.SIDE ? field.get(wide.y(p) * Figures.SIDE + wide.x(p)) : field.get(0));
        assertEquals(
                List.of(1, 0, 0, 2), counts(new AutoTraceFilaments().width(3.5).apply(padded.image())));
    }

    @Test
    void theWrongPolarityIsDoubted() {
        String doubt = new AutoTraceFilaments()
                .polarity(Polarity.DARK)
                .apply(Figures.image(line(30, -60, 60)))
                .doubt();
        assertTrue(doubt.contains("polarity"), doubt);
    }

    @Test
    void aWrongWidthFaintFibresAndACrowdAreDoubted() {
        String wrong = new AutoTraceFilaments()
                .width(12)
                .apply(Figures.image(line(30, -60, 60)))
                .doubt();
        Fibres faint = new Fibres(Figures.SIDE, 1);
        for (int aside = -30; aside <= 30; aside += 20) faint.add(line(30, -50, 50, aside), 6);
        String noisy =
                new AutoTraceFilaments().width(3.5).apply(Figures.image(faint)).doubt();
        String mesh = trace(IntStream.range(0, 10)
                        .mapToObj(i -> line(i % 2 * 80, -55, 55, 18 * (i / 2 - 2)))
                        .toArray(double[][][]::new))
                .doubt();
        assertAll(
                () -> assertTrue(wrong.contains("far thinner"), wrong),
                () -> assertTrue(noisy.contains("hardly stand out"), noisy),
                () -> assertTrue(mesh.contains("too crowded"), mesh));
    }
}
