package adaptivemorphology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Operation;
import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scijava.plugin.Plugin;

/** What a release has offered must stay. Each release adds a list of its own, which never changes. */
class ReleasedInterfaceTest {
    @Test
    void everyReleasedClassMemberOptionAndDefaultIsStillThere() throws Exception {
        URL classes = Operation.class.getProtectionDomain().getCodeSource().getLocation();
        Set<String> current = new TreeSet<>(describe(Path.of(classes.toURI())));
        for (File release : new File("src/test/resources/released").listFiles((in, name) -> name.endsWith(".txt"))) {
            List<String> released = Files.readAllLines(release.toPath());
            assertEquals(
                    List.of(),
                    released.stream().filter(line -> !current.contains(line)).toList(),
                    release.getName());
        }
    }

    /** Prints the list for the classes in a folder, which must be on the class path. */
    public static void main(String[] arguments) throws Exception {
        new TreeSet<>(describe(Path.of(arguments[0]))).forEach(System.out::println);
    }

    private static List<String> describe(Path classes) throws Exception {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = classes.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replace(".class", "");
                if (name.contains(".internal.") || name.startsWith("adaptivemorphology.launcher.")) continue;
                Class<?> type = Class.forName(name, false, ReleasedInterfaceTest.class.getClassLoader());
                if (!Modifier.isPublic(type.getModifiers())) continue;
                String prefix = name.replace("adaptivemorphology.", "") + " ";
                members(type).forEach(member -> lines.add(prefix + member));
                if (type.isAnnotationPresent(Plugin.class)) options(type).forEach(option -> lines.add(prefix + option));
            }
        }
        return lines;
    }

    /** Members whose signatures name internal types were never public. */
    private static Stream<String> members(Class<?> type) {
        Stream<String> methods = Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("adaptivemorphology."))
                .map(ReleasedInterfaceTest::signature);
        Stream<String> constructors = Stream.of(type.getConstructors()).map(made -> "new" + parameters(made));
        Stream<String> fields = Stream.of(type.getFields())
                .filter(field -> !field.getDeclaringClass().getName().contains(".internal."))
                .map(ReleasedInterfaceTest::constant);
        return Stream.of(methods, constructors, fields, Stream.of("exists"))
                .flatMap(members -> members)
                .filter(member -> !member.contains(".internal."))
                .map(member -> member.replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", ""));
    }

    private static String signature(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName() + parameters(method)
                + ": " + method.getGenericReturnType().getTypeName();
    }

    private static String parameters(Executable member) {
        return Stream.of(member.getGenericParameterTypes())
                .map(each -> each.getTypeName())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String constant(Field field) {
        try {
            return field.getName() + " = " + (Modifier.isStatic(field.getModifiers()) ? field.get(null) : "a field");
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** By reflection, since the classes that tell them are internal, and have moved. */
    private static List<String> options(Class<?> type) throws Exception {
        Object command = type.getConstructor().newInstance();
        List<String> lines = new ArrayList<>(List.of("label " + call(command, "label")));
        for (Object option : (List<?>) call(call(command, "options"), "all")) {
            String key = "option " + option.getClass().getField("key").get(option);
            lines.add(key + " = " + call(option, "text"));
            List<?> choices = (List<?>) call(option, "choices");
            if ((Boolean) call(option, "isNumber")) lines.add(key + " from " + call(option, "allowed"));
            choices.forEach(choice -> lines.add(key + " may be " + choice));
        }
        return lines;
    }

    private static Object call(Object owner, String method) throws Exception {
        return owner.getClass().getMethod(method).invoke(owner);
    }
}
