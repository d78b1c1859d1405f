package adaptivemorphology.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files and Zarr folders that a run reads, and so must not write over or into. */
final class Originals {
    private final Set<Path> paths = ConcurrentHashMap.newKeySet();

    void protect(Path input) {
        paths.add(real(input));
    }

    void checkNotAmong(Path target) {
        String objection = objection(target);
        if (objection != null) throw new IllegalArgumentException(target + objection);
    }

    boolean allow(Path target) {
        return objection(target) == null;
    }

    private String objection(Path target) {
        Path real = real(target);
        if (paths.contains(real)) return " is an input, and will not be overwritten.";
        for (Path above = real.getParent(); above != null; above = above.getParent()) {
            if (paths.contains(above) && Files.isDirectory(above))
                return " is inside an input, which will not be changed.";
        }
        boolean holdsOne = Files.isDirectory(real) && paths.stream().anyMatch(input -> input.startsWith(real));
        return holdsOne ? " holds an input, and will not be overwritten." : null;
    }

    /** With links resolved, as far as the path exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.toAbsolutePath().getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }
}
