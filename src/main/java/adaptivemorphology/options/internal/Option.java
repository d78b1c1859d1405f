package adaptivemorphology.options.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFiles;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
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
    /** The field that declares the option: this one, or the one that it is {@link Like}. */
    private final Field model;

    private final Object initial;
    private boolean chosen;
    private String remark = "";

    Option(Configurable command, Field field) {
        this.command = command;
        this.field = field;
        field.setAccessible(true);
        model = modelOf(field);
        initial = annotation(In3D.class) != null ? valueOf(fresh(command)) : null;
        key = field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static Field modelOf(Field field) {
        Like like = field.getAnnotation(Like.class);
        try {
            return like == null ? field : like.value().getDeclaredField(field.getName());
        } catch (NoSuchFieldException e) {
            throw new AssertionError(e);
        }
    }

    private static Object fresh(Configurable command) {
        try {
            return command.getClass().getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** The field's own, or else that of its model; null if neither has one. */
    public <A extends Annotation> A annotation(Class<A> type) {
        return (field.isAnnotationPresent(type) ? field : model).getAnnotation(type);
    }

    private String declared(Function<Parameter, String> attribute) {
        String own = attribute.apply(field.getAnnotation(Parameter.class));
        return own.isEmpty() ? attribute.apply(model.getAnnotation(Parameter.class)) : own;
    }

    public String label() {
        return declared(Parameter::label);
    }

    public String description() {
        return declared(Parameter::description);
    }

    public Class<?> type() {
        return field.getType();
    }

    public boolean isNumber() {
        return type() == int.class || type() == double.class;
    }

    public boolean isFolder() {
        return declared(Parameter::style).contains("directory");
    }

    public boolean isEssential() {
        Essential mark = annotation(Essential.class);
        return mark != null && mark.value() && !command.folds(key);
    }

    /** Null if the option has none. */
    public Slider slider() {
        return annotation(Slider.class);
    }

    /** Empty unless the option is a choice. */
    public List<String> choices() {
        if (!type().isEnum()) {
            String[] listed = model.getAnnotation(Parameter.class).choices();
            return listed.length > 0 ? Arrays.asList(listed) : command.choicesOf(key);
        }
        List<String> names = new ArrayList<>();
        for (Object constant : type().getEnumConstants()) names.add(constant.toString());
        return names;
    }

    /** Whether the option never matters to its command. */
    public boolean isIgnored() {
        return command.ignores(key);
    }

    /** The conditions of {@link UsedWhen}; empty if the option always matters. */
    public List<String> conditions() {
        UsedWhen when = annotation(UsedWhen.class);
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
        chosen = true;
    }

    /** Takes over all that is known of the same option of another command. */
    public void copy(Option other) {
        setValue(other.value());
        chosen = other.chosen;
        remark = other.remark;
    }

    /** Whether the option is at a default that gives way to its {@link In3D} one on a volume. */
    public boolean isOpen() {
        return initial != null && !chosen && initial.equals(value());
    }

    public Object valueIn(boolean volume) {
        return volume && isOpen() ? parse(annotation(In3D.class).value()) : value();
    }

    /** What the user should know of how the value was found; empty if nothing. */
    String remark() {
        return remark;
    }

    public Object value() {
        return valueOf(command);
    }

    private Object valueOf(Object owner) {
        try {
            return field.get(owner);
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
        if (type() != ImagePlus.class && type() != File.class) setValue(parse(text()));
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
        remark = "";
        if (open != null) {
            // Batch mode lists an image again each time it is shown.
            long count = Arrays.stream(WindowManager.getIDList())
                    .distinct()
                    .filter(id -> WindowManager.getImage(id).getTitle().equals(name))
                    .count();
            if (count > 1) {
                remark = count + " open images are called \"" + name + "\". " + key + " took the one with the ID "
                        + open.getID() + ". Rename it, to be sure.";
            }
            return open;
        }
        File file = new File(name);
        if (!file.isFile() && !Formats.isZarr(file.toPath())) {
            throw new IllegalArgumentException(key + " \"" + name + "\" is neither an open image nor a file.");
        }
        ImagePlus opened = ImageFiles.open(file.toPath(), Heap.comfortable());
        // So that the recorded line finds it again.
        opened.setTitle(name);
        return opened;
    }

    private double min() {
        return declared(Parameter::min).isEmpty() ? 0 : Double.parseDouble(declared(Parameter::min));
    }

    private double max() {
        return declared(Parameter::max).isEmpty() ? Limits.NUMBER : Double.parseDouble(declared(Parameter::max));
    }
}
