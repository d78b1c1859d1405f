package adaptivemorphology.launcher.stored;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of a file's planes is which channel, slice and frame. Axes with the same letter count as one. */
public final class Stacking {
    private final List<Axis> axes;

    private Stacking(List<Axis> axes) {
        this.axes = axes;
    }

    /**
     * @param stored the file's axes, slowest first
     * @param usualOrder the order in which this format's users tend to stack unnamed axes, such as TZC
     */
    public static Stacking of(
            List<Axis> stored, SampleType type, AxesFlag flag, String usualOrder, Consumer<String> notes)
            throws IOException {
        Axis.planes(stored);
        List<Axis> axes = new ArrayList<>(flag.isGiven() ? flag.apply(stored) : stored);
        axes.removeIf(axis -> axis.size() == 1);
        axes.replaceAll(axis -> axis.letter() != Axis.COLOURS || isRgb(axis, type) ? axis : new Axis('C', axis.size()));
        Stacking stacking = new Stacking(axes);
        if (stacking.size(Axis.COLOURS) == 4) {
            notes.accept("Its fourth sample, for transparency, is left out. End --axes in YXC to get four channels.");
        }
        if (stacking.nameUnknownAxes(usualOrder) > 1) {
            notes.accept("It does not say what its axes are; they are taken as " + stacking + ". If not, give --axes.");
        }
        return stacking;
    }

    private static boolean isRgb(Axis axis, SampleType type) {
        return type.kind() == 'u' && type.bits() == 8 && (axis.size() == 3 || axis.size() == 4);
    }

    /** One becomes Z; a second C, a third T, and any more stand for separate images. Returns how many there were. */
    private int nameUnknownAxes(String usualOrder) {
        int[] unknown = IntStream.range(0, axes.size())
                .filter(i -> axes.get(i).letter() == Axis.UNKNOWN)
                .toArray();
        List<Character> letters = Stream.of('Z', 'C', 'T')
                .filter(letter -> size(letter) == 1 && !(letter == 'C' && isRgb()))
                .limit(unknown.length)
                .sorted(Comparator.comparing(usualOrder::indexOf))
                .toList();
        for (int i = 0; i < unknown.length; i++) {
            int named = i - (unknown.length - letters.size());
            axes.set(
                    unknown[i],
                    new Axis(
                            named < 0 ? Axis.SERIES : letters.get(named),
                            axes.get(unknown[i]).size()));
        }
        return unknown.length;
    }

    public int size(char letter) {
        return axes.stream()
                .filter(axis -> axis.letter() == letter)
                .mapToInt(Axis::size)
                .reduce(1, (a, b) -> a * b);
    }

    boolean isRgb() {
        return size(Axis.COLOURS) > 1;
    }

    int stackSize() {
        return size('C') * size('Z') * size('T');
    }

    /** The file's plane for ImageJ's stack index. All count from 0. */
    int plane(int series, int index, int colour) {
        int channels = size('C');
        int slices = size('Z');
        int[] left = {index % channels, index / channels % slices, index / channels / slices, colour, series};
        int plane = 0;
        int stride = 1;
        for (int i = axes.size() - 1; i >= 0; i--) {
            int which = "CZTSP".indexOf(axes.get(i).letter());
            plane += left[which] % axes.get(i).size() * stride;
            left[which] /= axes.get(i).size();
            stride *= axes.get(i).size();
        }
        return plane;
    }

    @Override
    public String toString() {
        String letters = axes.stream().map(axis -> "" + axis.letter()).collect(Collectors.joining());
        return letters.endsWith("S") ? letters.replace("S", "YXS") : letters + "YX";
    }
}
