package adaptivemorphology.core.internal.settings;

import java.math.BigDecimal;
import java.util.Locale;

/** How choices and numbers are written for users, the same in every locale. */
public final class Names {
    private Names() {}

    /** The constant's {@link Label}, or its name in sentence case. */
    public static String of(Enum<?> constant) {
        String name = constant.name();
        try {
            Label label = constant.getDeclaringClass().getField(name).getAnnotation(Label.class);
            if (label != null) return label.value();
        } catch (NoSuchFieldException e) {
            throw new AssertionError(e);
        }
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The shortest plain decimal that reads back as the same number. */
    public static String of(double number) {
        if (!Double.isFinite(number)) return Double.toString(number);
        if (number == (long) number && Math.abs(number) < 1e15) return Long.toString((long) number);
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
