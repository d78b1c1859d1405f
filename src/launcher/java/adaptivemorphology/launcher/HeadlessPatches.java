package adaptivemorphology.launcher;

import adaptivemorphology.cli.internal.NoWindows;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtConstructor;
import javassist.CtMethod;
import javassist.NotFoundException;
import javassist.expr.ExprEditor;
import javassist.expr.MethodCall;
import javassist.expr.NewExpr;
import net.imagej.patcher.LegacyEnvironment;

/**
 * A step of the build: writes ImageJ's classes as {@code morph macro} runs them. They get headless Fiji's patches, and
 * ours for tables and the ROI Manager. Patching at each start would take longer than most macros do.
 */
public final class HeadlessPatches {
    private static final String WINDOWS = NoWindows.class.getName();
    private static final String MANAGER = "ij.plugin.frame.RoiManager";
    private static final String FUNCTIONS = "ij.macro.Functions";
    private static final String TEXT = "java.lang.String";

    private final ClassPool pool;
    private final Set<CtClass> touched = new LinkedHashSet<>();

    /** The patcher has no public way to give its classes without loading them. */
    private HeadlessPatches() throws ReflectiveOperationException {
        ClassLoader loader = HeadlessPatches.class.getClassLoader();
        LegacyEnvironment environment = new LegacyEnvironment(loader, true);
        environment.disableInitializer();
        environment.noPluginClassLoader();
        environment.suppressIJ1ScriptDiscovery();
        Object injector = field(environment, "injector");
        Object hacker = call(injector, "inject", loader, true);
        for (Object callback : (List<?>) field(injector, "after")) call(callback, "call", hacker);
        pool = (ClassPool) field(hacker, "pool");
        for (Object type : ((Map<?, ?>) field(hacker, "handledClasses")).values()) touched.add((CtClass) type);
    }

    /** The argument is the folder to write to. */
    public static void main(String[] arguments)
            throws ReflectiveOperationException, CannotCompileException, NotFoundException, IOException {
        HeadlessPatches patches = new HeadlessPatches();
        patches.keepResults();
        patches.nameTables();
        patches.manageRois();
        for (CtClass type : patches.touched) {
            if (type.isModified()) type.writeFile(arguments[0]);
        }
    }

    /** ImageJ drops the rows that no Results window shows, so it must believe in one. */
    private void keepResults() throws CannotCompileException, NotFoundException {
        for (String name : List.of("ij.plugin.filter.Analyzer", "ij.plugin.filter.MaximumFinder")) {
            type(name).instrument(replacing("isResultsWindow", "$_ = @.isOpen(\"Results\");"));
        }
        CtMethod display = method("ij.plugin.filter.Analyzer", "displayResults");
        display.instrument(replacing("deleteRow", "if (!@.isOpen(\"Results\")) $proceed($$);"));
        display.insertAfter(WINDOWS + ".openResults();");
        before(method("ij.measure.ResultsTable", "addResults"), "@.openResults();");
        // Particles that are not displayed stay out of an open table.
        before(
                method("ij.plugin.filter.ParticleAnalyzer", "analyze", "ij.ImagePlus", "ij.process.ImageProcessor"),
                "if (rt == null && (options & (SHOW_RESULTS | CLEAR_WORKSHEET)) == 0 && @.isOpen(\"Results\"))"
                        + " rt = new ij.measure.ResultsTable();");
    }

    private void nameTables() throws CannotCompileException, NotFoundException {
        String table = "ij.measure.ResultsTable";
        before(method(table, "show", TEXT), "title = $1 == null ? \"Results\" : $1; @.show(title, this);");
        before(method(table, "getResultsTable", TEXT), "if (true) return @.table($1);");
        before(
                method(FUNCTIONS, "getRT", TEXT),
                "if ($1 != null || interp.applyMacroTable == null) return @.table($1);");
        before(method(FUNCTIONS, "isOpen", TEXT), "if (@.isOpen($1)) return true;");
        before(method(FUNCTIONS, "waitUntilActivated", TEXT), "if (true) return;");
        before(method(FUNCTIONS, "toFront", TEXT), "if ($1 != null) @.select($1);");
        method(FUNCTIONS, "close")
                .instrument(replacing("contains", "if ($1.equals(\"?\")) @.close((String) $0); $_ = $proceed($$);"));
        before(method("ij.WindowManager", "getNonImageTitles"), "if (true) return @.titles();");
        before(method("ij.IJ", "selectWindow", TEXT), "if (@.select($1)) return;");
        before(method("ij.IJ", "selectWindow", "int"), "@.deselect();");
        before(method("ij.ImagePlus", "show", TEXT), "@.deselect();");
        before(method("ij.IJ", "renameResults", TEXT), "if (@.rename(null, $1)) return;");
        before(method("ij.IJ", "renameResults", TEXT, TEXT), "if (@.rename($1, $2)) return;");
        before(method("ij.plugin.Commands", "close"), "if (@.closeSelected()) return;");
        method("ij.plugin.MeasurementsWriter", "save", TEXT)
                .instrument(replacing("getResultsTable", "$_ = @.tableToSave();"));
        before(
                method("ij.plugin.filter.ParticleAnalyzer", "updateSliceSummary"),
                "ij.measure.ResultsTable shown = @.table(imp.getStackSize() == 1 ? \"Summary\""
                        + " : \"Summary of \" + imp.getTitle());"
                        + " if (shown != null) summaryTable = shown;");
    }

    /** With no display, no Frame can be constructed. So the one manager is allocated, and then set up by a method. */
    private void manageRois() throws CannotCompileException, NotFoundException {
        CtClass manager = type(MANAGER);
        CtConstructor hidden = manager.getDeclaredConstructor(new CtClass[] {CtClass.booleanType});
        CtMethod setUp = hidden.toMethod("setUp", manager);
        manager.addMethod(setUp);
        setUp.instrument(new ExprEditor() {
            @Override
            public void edit(NewExpr creation) throws CannotCompileException {
                if (creation.getClassName().equals("java.awt.Checkbox"))
                    creation.replace("$_ = ($r) " + WINDOWS + ".allocate($type);");
            }
        });
        for (String getter : List.of("getRoiManager", "getInstance", "getRawInstance")) {
            before(
                    method(MANAGER, getter),
                    "if (instance == null) { # made = (#) @.allocate(#.class); made.setUp(true); instance = made; }"
                            .replace("#", MANAGER));
        }
        before(method(MANAGER, "close"), "if (true) { reset(); resetMultiMeasureResults(); return; }");
        String found = " return " + MANAGER + ".getInstance();";
        before(method("ij.WindowManager", "getFrame", TEXT), "if (\"ROI Manager\".equals($1))" + found);
        before(method("ij.IJ", "runPlugIn", TEXT, TEXT, TEXT), "if ($2.equals(\"" + MANAGER + "\"))" + found);
    }

    /** In the code, @ stands for {@link NoWindows}. */
    private static void before(CtMethod method, String code) throws CannotCompileException {
        method.insertBefore("{" + code.replace("@", WINDOWS) + "}");
    }

    private static ExprEditor replacing(String called, String code) {
        return new ExprEditor() {
            @Override
            public void edit(MethodCall call) throws CannotCompileException {
                if (call.getMethodName().equals(called)) call.replace("{" + code.replace("@", WINDOWS) + "}");
            }
        };
    }

    private CtMethod method(String owner, String name, String... parameters) throws NotFoundException {
        return type(owner).getDeclaredMethod(name, pool.get(parameters));
    }

    private CtClass type(String name) throws NotFoundException {
        touched.add(pool.get(name));
        return pool.get(name);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    private static Object call(Object owner, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(owner.getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findAny()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(owner, arguments);
    }
}
