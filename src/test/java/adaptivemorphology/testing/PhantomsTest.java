package adaptivemorphology.testing;

import org.junit.jupiter.api.Test;

class PhantomsTest {
    @Test
    void theSampleFilesAreWhatTheGeneratorDraws() {
        Phantoms.files()
                .forEach((file, drawn) ->
                        drawn.assertMatches(Commands.pixels(Commands.sample(file.replace(".png", ""))), 0));
    }
}
