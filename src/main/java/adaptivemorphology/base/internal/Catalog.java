package adaptivemorphology.base.internal;

import adaptivemorphology.options.internal.Spelling;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The commands, as the menu in {@code plugins.config} lists them. */
public final class Catalog {
    private static final Pattern LINE = Pattern.compile("([^#].*), \"(.+)\", ([\\w.]+\\(\"([\\w-]*)\"\\))");
    private static final String VERSION = lines("version.txt").get(0);
    private static final List<Entry> ENTRIES = readEntries();

    private Catalog() {}

    public static String version() {
        return VERSION;
    }

    /** All lines of the menu. */
    public static List<Entry> entries() {
        return ENTRIES;
    }

    /** The lines that run a {@link MorphologyCommand}. */
    public static List<Entry> commands() {
        return ENTRIES.stream()
                .filter(entry -> entry.argument.endsWith("Command"))
                .collect(Collectors.toList());
    }

    public static List<String> imageCommandLabels() {
        return commands().stream()
                .map(Entry::create)
                .filter(ImageCommand.class::isInstance)
                .map(MorphologyCommand::label)
                .collect(Collectors.toList());
    }

    /** The command with that label or launcher name, at its defaults. */
    public static MorphologyCommand find(String name) {
        for (Entry entry : commands()) {
            if (Spelling.same(entry.label, name)) return entry.create();
        }
        String names =
                commands().stream().map(entry -> Spelling.slug(entry.label)).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("There is no command \"" + name + "\". The commands are: " + names + ".");
    }

    /** The command of that class in {@code adaptivemorphology.commands}, at its defaults. */
    public static MorphologyCommand create(String simpleName) {
        try {
            return create(Class.forName("adaptivemorphology.commands." + simpleName));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static MorphologyCommand create(Class<?> type) {
        try {
            return (MorphologyCommand) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A file that the build put into the jar, by its path in the source tree. */
    public static InputStream resource(String path) {
        InputStream stream = Catalog.class.getResourceAsStream("/adaptivemorphology/" + path);
        if (stream == null) throw new IllegalStateException(path + " is missing from the jar.");
        return stream;
    }

    public static List<String> lines(String path) {
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(resource(path), StandardCharsets.UTF_8))) {
            return reader.lines().collect(Collectors.toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Entry> readEntries() {
        List<Entry> entries = new ArrayList<>();
        for (String line : lines("plugins.config")) {
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) entries.add(new Entry(parts));
        }
        return Collections.unmodifiableList(entries);
    }

    /** One line of the menu. */
    public static final class Entry {
        public final String menu;
        /** As in the menu, with its dots. */
        public final String label;
        /** The plugin class with its argument, as ImageJ's command table holds it. */
        public final String call;

        private final String argument;

        private Entry(Matcher parts) {
            menu = parts.group(1);
            label = parts.group(2);
            call = parts.group(3);
            argument = parts.group(4);
        }

        public MorphologyCommand create() {
            return Catalog.create(argument);
        }
    }
}
