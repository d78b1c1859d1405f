package adaptivemorphology.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    /** A run of 1024 s whose first half was done before. */
    private static String shown(boolean terminal, int seconds) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(terminal)) {
            for (int second = 0; second <= seconds; second++) {
                bar.progress(0.5 + second / 2048.0);
                bar.tick(second, new PrintStream(text, true));
            }
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsABarWithTheTimeLeft() {
        assertTrue(shown(true, 1000)
                .trim()
                .endsWith("\r[#############################-] 98%, 17 min so far, about 24 s left"));
    }

    @Test
    void aLogGetsEverFewerLines() {
        assertEquals("", shown(false, 9));
        List<String> lines = shown(false, 1000).lines().toList();
        assertEquals("50%, 10 s so far, about 17 min left", lines.get(0));
        assertEquals(8, lines.size());
    }
}
