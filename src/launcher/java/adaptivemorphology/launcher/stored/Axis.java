package adaptivemorphology.launcher.stored;

import adaptivemorphology.core.internal.settings.Names;
import java.io.IOException;
import java.util.List;

/**
 * An axis along which a file's planes are stacked.
 *
 * @param letter C, Z or T; S for the colours of RGB; P for separate images; Q if the file does not say
 */
public record Axis(char letter, int size) {
    public static final char COLOURS = 'S';
    public static final char SERIES = 'P';
    public static final char UNKNOWN = 'Q';

    /** The planes of all these axes. Refuses a number that no file has. */
    public static int planes(List<Axis> axes) throws IOException {
        double planes = 1;
        for (Axis axis : axes) planes *= axis.size;
        if (planes >= 1 && planes <= 1e8) return (int) planes;
        throw new IOException("it claims " + Names.of(planes) + " planes, and 1 to 100 million are possible");
    }
}
