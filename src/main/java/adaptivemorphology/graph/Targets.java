package adaptivemorphology.graph;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vertices that arcs lead to. Where all arcs take one of a few steps, as in a search window, each is a code of one
 * byte: 0 stays at the vertex, and −c undoes c.
 */
final class Targets {
    private static final long LOW_BITS = 0x0101010101010101L;

    /** The steps that {@link #aim} chooses from, as differences of vertex numbers. They come in opposite pairs. */
    private final int[] choices;

    /** Null where there are codes. */
    private final int[] vertices;

    private final byte[] codes;
    private final ByteBuffer words;
    private final byte[] codeOfChoice;
    private final int[] stepOfCode = new int[256];

    /** Without choices, arcs may lead anywhere. */
    Targets(int count, int... choices) {
        this.choices = choices;
        int[] steps = IntStream.concat(IntStream.of(0), IntStream.of(choices))
                .distinct()
                .sorted()
                .toArray();
        boolean coded = choices.length > 0 && steps.length < stepOfCode.length;
        vertices = coded ? null : new int[count];
        codes = new byte[coded ? count + Long.BYTES : 0];
        words = ByteBuffer.wrap(codes).order(ByteOrder.LITTLE_ENDIAN);
        codeOfChoice = new byte[coded ? choices.length : 0];
        for (int i = 0; i < codeOfChoice.length; i++) {
            codeOfChoice[i] = (byte) (Arrays.binarySearch(steps, choices[i]) - steps.length / 2);
            stepOfCode[codeOfChoice[i] & 255] = choices[i];
        }
    }

    /** Room for that many arcs of the same kind. */
    Targets blank(int count) {
        return new Targets(count, choices);
    }

    /** Where an arc of the vertex v leads. */
    int of(int v, int arc) {
        return vertices == null ? v + stepOfCode[codes[arc] & (stepOfCode.length - 1)] : vertices[arc];
    }

    /** For arcs that may lead anywhere. */
    void set(int arc, int target) {
        vertices[arc] = target;
    }

    void aim(int v, int arc, int choice) {
        if (vertices == null) codes[arc] = codeOfChoice[choice];
        else vertices[arc] = v + choices[choice];
    }

    /** Makes new arcs lead back to their vertex. */
    void loop(int v, int fromArc, int toArc) {
        if (vertices != null) Arrays.fill(vertices, fromArc, toArc, v);
    }

    /** Makes an arc the reverse of one that the vertex v has among others of the same kind. */
    void reverse(int arc, Targets others, int v, int otherArc) {
        if (vertices == null) codes[arc] = (byte) -others.codes[otherArc];
        else vertices[arc] = v;
    }

    /** Where each vertex has that many arcs: 1 if an arc of v has no reverse, else 0, without a branch. */
    int isOneWay(int v, int arc, int each) {
        int first = of(v, arc) * each;
        long found = 0;
        if (vertices != null) {
            for (int other = first; other < first + each; other++) found |= ((vertices[other] ^ v) - 1) >>> 31;
        } else {
            found = matches(first, each, -codes[arc]);
            for (int done = Long.BYTES; done < each; done += Long.BYTES) {
                found |= matches(first + done, each - done, -codes[arc]);
            }
        }
        return (int) ((found - 1) >>> 63);
    }

    /** Positive if the code is among that many, up to eight, from an arc on; else 0. */
    private long matches(int arc, int count, int code) {
        long differences = words.getLong(arc) ^ (code & 255) * LOW_BITS;
        long zeroBytes = ((differences - LOW_BITS) & ~differences) >>> 7 & LOW_BITS;
        return zeroBytes << Byte.SIZE * Math.max(0, Long.BYTES - count);
    }
}
