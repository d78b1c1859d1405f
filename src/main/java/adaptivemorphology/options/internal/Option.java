package adaptivemorphology.options.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.files.internal.ImageFiles;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.scijava.plugin.Parameter;

/**
 * One {@code @Parameter} field of one command, read and set as text. A field may be an int, a double, a boolean, an
 * enum, a String, a File or an ImagePlus; the last two may be null, which is the empty text.
 */
public final class Option {
    /** The field's name in snake case. */
    public final String key;

    private final Configurable command;
    private final Field field;
    private final Parameter parameter;

    Option(Configurable command, Field field) {
        this.command = command;
        this.field = field;
        field.setAccessible(true);
        parameter = field.getAnnotation(Parameter.class);
        key = field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    public String label() {
        return parameter.label();
    }

    public String description() {
        return parameter.description();
    }

    public Class<?> type() {
        return field.getType();
    }

    public boolean isNumber() {
        return type() == int.class || type() == double.class;
    }

    public boolean isFolder() {
        return parameter.style().contains("directory");
    }

    /** Null if the option has none. */
    public Slider slider() {
        return field.getAnnotation(Slider.class);
    }

    /** Empty unless the option is a choice. */
    public List<String> choices() {
        if (!type().isEnum()) {
            return parameter.choices().length > 0 ? Arrays.asList(parameter.choices()) : command.choicesOf(key);
        }
        List<String> names = new ArrayList<>();
        for (Object constant : type().getEnumConstants()) names.add(constant.toString());
        return names;
    }

    /** The conditions of {@link UsedWhen}; empty if the option always matters. */
    public List<String> conditions() {
        UsedWhen when = field.getAnnotation(UsedWhen.class);
        return Arrays.asList(when == null ? new String[0] : when.value());
    }

    /** What may be given, in words. */
    public String allowed() {
        if (isNumber() && max() > Limits.NUMBER) return Names.of(min()) + " or more";
        if (isNumber()) return (type() == int.class ? "whole, " : "") + Names.of(min()) + " to " + Names.of(max());
        if (type() == boolean.class) return "true, false";
        if (type() == ImagePlus.class) return "an open image's title, or a file";
        if (type() == File.class) return isFolder() ? "a folder" : "a file";
        return choices().isEmpty() ? "text" : String.join(", ", choices());
    }

    public String text() {
        Object value = value();
        if (value instanceof Number) return Names.of(((Number) value).doubleValue());
        if (value instanceof ImagePlus) return ((ImagePlus) value).getTitle();
        return value == null ? "" : value.toString();
    }

    /** Refuses text that is not allowed. Null is a flag without a value. */
    public void set(String text) {
        if (text == null && type() != boolean.class) {
            throw new IllegalArgumentException(key + " needs a value, as in " + key + "=" + OptionText.quote(text())
                    + ". Put a value with spaces in [brackets].");
        }
        setValue(parse(text == null ? "true" : text));
    }

    public Object value() {
        try {
            return field.get(command);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    public void setValue(Object value) {
        try {
            field.set(command, value);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** Checks a value that came through SciJava, and gives a choice its proper spelling. */
    public void validate() {
        if (type() != ImagePlus.class && type() != File.class) set(text());
    }

    private Object parse(String text) {
        if (isNumber()) return parseNumber(text);
        if (type() == boolean.class) return indexOf(text, Arrays.asList("true", "false")) == 0;
        if (type() == ImagePlus.class) return text.isEmpty() ? null : findImage(text);
        if (type() == File.class) return text.isEmpty() ? null : new File(text);
        List<String> choices = choices();
        if (choices.isEmpty()) return text;
        int index = indexOf(text, choices);
        return type().isEnum() ? type().getEnumConstants()[index] : choices.get(index);
    }

    private Object parseNumber(String text) {
        double number = Limits.inRange(key, Spelling.number(key, text), min(), max());
        return type() == int.class ? (Object) Limits.whole(key, number, command.label()) : (Object) number;
    }

    private int indexOf(String text, List<String> choices) {
        for (int i = 0; i < choices.size(); i++) {
            if (Spelling.same(choices.get(i), text)) return i;
        }
        throw new IllegalArgumentException(key + " cannot be \"" + text + "\". Choose from: " + allowed() + ".");
    }

    private ImagePlus findImage(String name) {
        ImagePlus open = WindowManager.getImage(name);
        if (open != null) return open;
        File file = new File(name);
        if (!file.isFile()) {
            throw new IllegalArgumentException(key + " \"" + name + "\" is neither an open image nor a file.");
        }
        ImagePlus opened = ImageFiles.open(file.toPath(), Heap.comfortable());
        // So that the recorded line finds it again.
        opened.setTitle(name);
        return opened;
    }

    private double min() {
        return parameter.min().isEmpty() ? 0 : Double.parseDouble(parameter.min());
    }

    private double max() {
        return parameter.max().isEmpty() ? Limits.NUMBER : Double.parseDouble(parameter.max());
    }
}
