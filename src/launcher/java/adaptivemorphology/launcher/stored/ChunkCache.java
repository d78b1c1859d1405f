package adaptivemorphology.launcher.stored;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.files.internal.Unreadable;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The chunks that were unpacked last, since neighbouring regions and planes ask for the same ones. */
public final class ChunkCache {
    private static final int OVERHEAD = 200;

    private final long budget = Math.min(Heap.comfortable(), 1 << 30);
    private final Map<Object, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private long held;

    /** Of several threads that ask for one chunk, one unpacks it. */
    public byte[] get(Object key, Unreadable.Reading<byte[]> unpack) throws IOException {
        Slot slot;
        synchronized (this) {
            slot = slots.computeIfAbsent(key, any -> new Slot());
        }
        synchronized (slot) {
            if (slot.bytes == null) {
                slot.bytes = unpack.read();
                admit(key, slot);
            }
            return slot.bytes;
        }
    }

    /** The newest stays, however large it is. */
    private synchronized void admit(Object key, Slot slot) {
        if (slots.get(key) != slot) return;
        slot.weight = (long) slot.bytes.length + OVERHEAD;
        held += slot.weight;
        for (Iterator<Slot> oldest = slots.values().iterator(); held > budget && slots.size() > 1; oldest.remove()) {
            held -= oldest.next().weight;
        }
    }

    private static final class Slot {
        byte[] bytes;
        long weight;
    }
}
