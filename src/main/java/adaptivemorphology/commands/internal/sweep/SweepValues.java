package adaptivemorphology.commands.internal.sweep;

import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The values that a sweep gives to one option. */
public final class SweepValues {
    /** The most tiles of one sweep. */
    public static final int MOST = 100;

    private SweepValues() {}

    /** The text is a list with commas, a range FIRST:STEP:LAST, or empty for the usual values. */
    public static List<String> of(Option option, String text) {
        if (text.trim().isEmpty()) return usual(option);
        if (option.isNumber() && text.contains(":")) return range(option.key, text);
        return Arrays.asList(text.trim().split("\\s*,\\s*", -1));
    }

    private static List<String> range(String key, String text) {
        String[] parts = text.split(":", -1);
        double[] numbers = Arrays.stream(parts)
                .mapToDouble(part -> Spelling.number(key, part))
                .filter(Double::isFinite)
                .toArray();
        if (parts.length != 3 || numbers.length != 3 || numbers[1] <= 0 || numbers[2] < numbers[0]) {
            throw new IllegalArgumentException(
                    "Write the range of " + key + " as FIRST:STEP:LAST, rising, such as 1:2:9; not \"" + text + "\".");
        }
        List<String> values = new ArrayList<>();
        BigDecimal last = BigDecimal.valueOf(numbers[2]);
        BigDecimal step = BigDecimal.valueOf(numbers[1]);
        for (BigDecimal value = BigDecimal.valueOf(numbers[0]); value.compareTo(last) <= 0; value = value.add(step)) {
            if (values.size() == MOST) {
                throw new IllegalArgumentException("The range " + text + " has more than " + MOST + " values.");
            }
            values.add(plain(value));
        }
        return values;
    }

    /** All choices; for a number, a quarter to twice its value, on the steps of its slider. */
    private static List<String> usual(Option option) {
        if (!option.choices().isEmpty()) return option.choices();
        if (option.type() == boolean.class) return Arrays.asList("false", "true");
        Slider slider = option.slider();
        if (slider == null) throw new IllegalArgumentException("Give the values of " + option.key + ".");
        double value = ((Number) option.value()).doubleValue();
        double base = Math.max(value == 0 ? slider.to() / 2 : value, slider.from() + slider.step());
        return DoubleStream.of(0.25, 0.5, 1, 2)
                .map(factor -> Math.max(slider.from(), Math.min(slider.to(), factor * base)))
                .mapToObj(number -> onStep(slider, Math.round((number - slider.from()) / slider.step())))
                .distinct()
                .collect(Collectors.toList());
    }

    /** The value that many steps along a slider, in decimals, so that three steps of 0.1 are 0.3. */
    public static String onStep(Slider slider, long steps) {
        BigDecimal offset = BigDecimal.valueOf(slider.step()).multiply(BigDecimal.valueOf(steps));
        return plain(BigDecimal.valueOf(slider.from()).add(offset));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
