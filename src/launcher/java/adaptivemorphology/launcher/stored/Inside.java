package adaptivemorphology.launcher.stored;

import java.io.IOException;
import java.nio.file.Path;

/** Resolves the names that a file gives for other files. */
public final class Inside {
    private Inside() {}

    /** Refuses a name that leads out of the folder. */
    public static Path folder(Path folder, String name) throws IOException {
        Path relative = Path.of(name.replace('\\', '/')).normalize();
        if (relative.getRoot() == null && !relative.startsWith("..") && !name.matches("(?s)(\\w+:/|\\w:\\\\).*")) {
            return folder.resolve(relative);
        }
        throw new IOException("it names \"" + name + "\", which is outside its folder");
    }
}
