package adaptivemorphology.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The files and Zarr folders that a run reads, and so must not write over or into. */
final class Inputs {
    private final Set<Path> paths = new HashSet<>();

    void protect(Path input) {
        paths.add(real(input));
    }

    void checkNotAmong(Path target) {
        Path real = real(target);
        if (paths.contains(real))
            throw new IllegalArgumentException(target + " is an input, and will not be overwritten.");
        for (Path above = real.getParent(); above != null; above = above.getParent()) {
            if (paths.contains(above) && Files.isDirectory(above)) {
                throw new IllegalArgumentException(target + " is inside an input, which will not be changed.");
            }
        }
        if (Files.isDirectory(real) && paths.stream().anyMatch(input -> input.startsWith(real))) {
            throw new IllegalArgumentException(target + " holds an input, and will not be overwritten.");
        }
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
