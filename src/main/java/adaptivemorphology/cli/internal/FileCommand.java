package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.options.internal.OptionText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/** {@code morph COMMAND IN OUT [key=value ...] [--shard I/N]}. */
public class FileCommand {
    /** With all that this Java and this jar allow: the subclass in the launcher's tree needs Java 17. */
    public static FileCommand best() {
        try {
            return (FileCommand) Class.forName("adaptivemorphology.launcher.FullFileCommand")
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException | UnsupportedClassVersionError e) {
            return new FileCommand();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public void run(String name, List<String> arguments) {
        MorphologyCommand command = Catalog.find(name);
        if (arguments.contains("--help")) {
            System.out.print(Help.of(command));
            return;
        }
        List<String> words = new ArrayList<>(arguments);
        String shard = takeShard(words);
        if (words.size() < 2
                || words.get(1).matches("\\w+=[^/\\\\]*") && !words.get(1).matches("(?i).*\\.(tiff?|png|csv)")) {
            throw new IllegalArgumentException(
                    "Give an input and an output: morph " + name + " IN OUT [key=value ...]");
        }
        StringBuilder options = new StringBuilder();
        for (String word : words.subList(2, words.size()))
            options.append(bracketed(word)).append(' ');
        command.options().set(options.toString());

        Path input = Paths.get(words.get(0));
        Path output = Paths.get(words.get(1));
        if (Files.isDirectory(input)) {
            new FolderRun(command, input, output, shard == null ? "1/1" : shard)
                    .run(System.out::println, System.err::println);
        } else if (shard != null) {
            throw new IllegalArgumentException("--shard splits a folder, but " + input + " is not one.");
        } else {
            for (Path written : new FileRun(command).run(input, output)) System.out.println("Wrote " + written);
        }
    }

    private static String takeShard(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith("--shard=")) return words.remove(i).substring("--shard=".length());
            if (!words.get(i).equals("--shard")) continue;
            words.remove(i);
            return i < words.size() ? words.remove(i) : "";
        }
        return null;
    }

    /** Takes one option that the shell's quotes hold together; macro text, whole or split at its spaces, passes. */
    private static String bracketed(String word) {
        int split = word.indexOf('=') + 1;
        String value = word.substring(split);
        if (split == 0 || value.startsWith("[") || value.matches(".*\\s\\w+=.*")) return word;
        return word.substring(0, split) + OptionText.quote(value);
    }
}
