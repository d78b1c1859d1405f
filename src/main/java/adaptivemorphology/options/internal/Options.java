package adaptivemorphology.options.internal;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** The options of one command: the operation first, then its own, then those that it shares with others. */
public final class Options {
    private final List<Option> options = new ArrayList<>();

    public Options(Configurable command) {
        for (Class<?> type = command.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                Parameter parameter = field.getAnnotation(Parameter.class);
                boolean input = parameter != null && parameter.type() == ItemIO.INPUT;
                if (input && !field.getName().equals("image")) options.add(new Option(command, field));
            }
        }
        options.sort(Comparator.comparing(option -> !option.key.equals("operation")));
    }

    public List<Option> all() {
        return options;
    }

    /** As users see them: the essential ones first, and none that is ignored. */
    public List<Option> offered() {
        return options.stream()
                .filter(option -> !option.isIgnored())
                .sorted(Comparator.comparing(option -> !option.isEssential()))
                .collect(Collectors.toList());
    }

    public Option get(String key) {
        for (Option option : options) {
            if (Spelling.same(option.key, key)) return option;
        }
        String keys = options.stream().map(option -> option.key).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("There is no option \"" + key + "\". The options are: " + keys + ".");
    }

    /** Sets options from macro text; the others stay as they are. */
    public void set(String text) {
        set(OptionText.parse(text));
    }

    public void set(List<Map.Entry<String, String>> entries) {
        Set<Option> given = new HashSet<>();
        for (Map.Entry<String, String> entry : entries) {
            Option option = get(entry.getKey());
            if (!given.add(option)) throw new IllegalArgumentException(option.key + " is given twice.");
            option.set(entry.getValue());
        }
    }

    /** False if the other options make this one irrelevant. */
    public boolean applies(Option option) {
        if (option.isIgnored()) return false;
        return option.conditions().isEmpty() || option.conditions().stream().anyMatch(this::holds);
    }

    /** Macro text that gives the same result: the options that apply and have a value. */
    public String text() {
        return options.stream()
                .filter(option -> applies(option) && !option.text().isEmpty())
                .filter(option -> !(option.isOpen() && holds("dimensions=3D")))
                .map(option -> option.key + "=" + OptionText.quote(option.text()))
                .collect(Collectors.joining(" "));
    }

    /** What the user should know of how the values that apply were found. */
    public List<String> remarks() {
        return options.stream()
                .filter(option -> applies(option) && !option.remark().isEmpty())
                .map(Option::remark)
                .collect(Collectors.toList());
    }

    private boolean holds(String condition) {
        String[] parts = condition.split("!?=");
        Option other = get(parts[0]);
        boolean listed = Arrays.asList(parts[1].split("\\|")).contains(other.text());
        return applies(other) && listed != condition.contains("!=");
    }
}
