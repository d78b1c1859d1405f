package adaptivemorphology.objects;

import java.util.Collection;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a test on the columns of a table, such as {@code Area > 20 and (Mean C2 / Mean C1 > 1.5 or Border = 0)}. */
final class Rule {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    /** Words up to the next sign, or the next of "and" and "or". */
    private static final Pattern NAME = Pattern.compile("(?i)\\p{L}\\w*(\\s+(?!(and|or)\\b)\\p{L}\\w*)*");

    private static final Pattern COMPARISON = Pattern.compile("<=|>=|<>|[!=]=|[<>=≤≥≠]");
    private static final int LONGEST = 2000;

    final IntPredicate test;
    private final String text;
    private final Map<String, IntToDoubleFunction> columns;
    private int at;

    Rule(String text, Map<String, IntToDoubleFunction> columns) {
        this.text = text.replace('\u00a0', ' ').replace('−', '-').trim();
        this.columns = columns;
        if (this.text.isEmpty() || text.length() > LONGEST) throw expected("a rule of up to " + LONGEST + " letters");
        test = alternatives();
        if (at < this.text.length()) throw expected(take(",") == null ? "and, or, or the end" : "a point for decimals");
    }

    static IllegalArgumentException noColumn(String name, Collection<String> headings) {
        return new IllegalArgumentException(
                "There is no column \"" + name + "\". The columns are: " + String.join(", ", headings)
                        + (headings.stream().anyMatch(heading -> heading.startsWith("Mean"))
                                ? "."
                                : ". Intensities need an intensity image."));
    }

    private IntPredicate alternatives() {
        IntPredicate any = conditions();
        while (take("(?i)or\\b|\\|\\|?") != null) any = any.or(conditions());
        return any;
    }

    private IntPredicate conditions() {
        IntPredicate all = condition();
        while (take("(?i)and\\b|&&?") != null) all = all.and(condition());
        return all;
    }

    private IntPredicate condition() {
        if (take("(?i)not\\b|!") != null) return condition().negate();
        if (bracketsHoldATest()) return inBrackets(this::alternatives);
        IntToDoubleFunction left = sum();
        IntPredicate all = null;
        // Several in a row, as in 20 < Area < 90, must all hold.
        for (String sign; (sign = take(COMPARISON.pattern())) != null; ) {
            IntToDoubleFunction right = sum();
            IntPredicate one = compare(left, sign, right);
            all = all == null ? one : all.and(one);
            left = right;
        }
        if (all == null) throw expected("a comparison such as > 20");
        return all;
    }

    private boolean bracketsHoldATest() {
        int end = at;
        for (int depth = 0; end < text.length() && (end == at || depth > 0); end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return text.startsWith("(", at)
                && COMPARISON.matcher(text).region(at, end).find();
    }

    /** A cell that is NaN passes no comparison. */
    private static IntPredicate compare(IntToDoubleFunction left, String sign, IntToDoubleFunction right) {
        boolean below = sign.matches("<.?|≤|!=|≠");
        boolean equal = sign.matches("[<>=]?=|[≤≥]");
        boolean above = sign.matches("<?>=?|≥|!=|≠");
        return row -> {
            double a = left.applyAsDouble(row);
            double b = right.applyAsDouble(row);
            return below && a < b || equal && a == b || above && a > b;
        };
    }

    private IntToDoubleFunction sum() {
        return series("[-+]", () -> series("[*/]", this::term));
    }

    private IntToDoubleFunction series(String signs, Supplier<IntToDoubleFunction> operand) {
        IntToDoubleFunction result = operand.get();
        for (String sign; (sign = take(signs)) != null; ) {
            IntToDoubleFunction left = result;
            IntToDoubleFunction right = operand.get();
            char c = sign.charAt(0);
            result = row -> {
                double a = left.applyAsDouble(row);
                double b = right.applyAsDouble(row);
                return c == '+' ? a + b : c == '-' ? a - b : c == '*' ? a * b : a / b;
            };
        }
        return result;
    }

    private IntToDoubleFunction term() {
        if (text.startsWith("(", at)) return inBrackets(this::sum);
        if (take("-") != null) {
            IntToDoubleFunction negated = term();
            return row -> -negated.applyAsDouble(row);
        }
        String number = take(NUMBER.pattern());
        if (number != null) {
            double value = Double.parseDouble(number);
            return row -> value;
        }
        String name = take(NAME.pattern());
        if (name == null) throw expected("a column or a number");
        for (String heading : columns.keySet()) {
            if (heading.replace(" ", "").equalsIgnoreCase(name.replaceAll("[\\s_]", ""))) return columns.get(heading);
        }
        throw noColumn(name, columns.keySet());
    }

    private <T> T inBrackets(Supplier<T> content) {
        take("\\(");
        T inside = content.get();
        if (take("\\)") == null) throw expected("a closing bracket");
        return inside;
    }

    /** Passes over what matches here, and the spaces after it; null if nothing does. */
    private String take(String pattern) {
        Matcher next = Pattern.compile("(" + pattern + ")\\s*").matcher(text).region(at, text.length());
        if (!next.lookingAt()) return null;
        at = next.end();
        return next.group(1);
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("keep needs " + what
                + (at == 0 ? "" : " after \"" + text.substring(0, at).trim() + "\"")
                + ". An example: Area > 20 and Border = 0.");
    }
}
