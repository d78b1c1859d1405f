package adaptivemorphology.options.internal;

import java.util.Arrays;
import org.scijava.Priority;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.Converter;
import org.scijava.plugin.Plugin;

/** Lets SciJava read this suite's choices as macros do. By itself it would keep the default for "square". */
@Plugin(type = Converter.class, priority = Priority.HIGH)
public final class ChoiceConverter extends AbstractConverter<String, Object> {
    @Override
    public boolean canConvert(Class<?> from, Class<?> to) {
        return from == String.class && to != null && to.isEnum() && to.getName().startsWith("adaptivemorphology.");
    }

    @Override
    public <T> T convert(Object text, Class<T> type) {
        if (text == null) return null;
        for (T constant : type.getEnumConstants()) {
            // SciJava has always taken the constant's name.
            boolean named = ((Enum<?>) constant).name().equals(text);
            if (named || Spelling.same(constant.toString(), text.toString())) return constant;
        }
        throw new IllegalArgumentException(
                "\"" + text + "\" is not one of " + Arrays.toString(type.getEnumConstants()) + ".");
    }

    @Override
    public Class<String> getInputType() {
        return String.class;
    }

    @Override
    public Class<Object> getOutputType() {
        return Object.class;
    }
}
