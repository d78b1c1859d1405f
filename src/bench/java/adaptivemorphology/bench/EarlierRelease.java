package adaptivemorphology.bench;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.commands.internal.samples.Specimen;
import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** This build beside the standalone jar of an earlier release, which the variable RELEASE names, in one JVM. */
final class EarlierRelease {
    private EarlierRelease() {}

    static void print(String rows) {
        String jar = System.getenv("RELEASE");
        if (jar == null) return;
        ClassLoader earlier = loaderOf(Path.of(jar));
        Table table = new Table(
                "Against " + call(catalog(earlier), "version"),
                "command",
                "options",
                "image",
                "then, ms",
                "now, ms",
                "times faster",
                "same pixels");
        works().forEach((image, calls) -> {
            for (Call call : calls) {
                if (!Pattern.compile(rows).matcher(call.command()).find()) continue;
                int[] hashes = new int[2];
                ImagePlus[] results = new ImagePlus[2];
                double[] millis = Stopwatch.inTurn(
                        () -> results[0] = run(earlier, call, image),
                        () -> results[1] = run(Catalog.class.getClassLoader(), call, image));
                Arrays.setAll(
                        hashes,
                        i -> Arrays.deepHashCode(
                                Arrays.copyOf(results[i].getStack().getImageArray(), results[i].getStackSize())));
                String size = image.getWidth() + "²" + (image.getStackSize() > 1 ? "×" + image.getStackSize() : "")
                        + ", " + image.getBitDepth() + "-bit " + image.getTitle();
                table.row(
                        call.command(),
                        call.options(),
                        size,
                        millis[0],
                        millis[1],
                        millis[0] / millis[1],
                        hashes[0] == hashes[1] ? "yes" : "no");
            }
        });
    }

    private static Map<ImagePlus, List<Call>> works() {
        Call square = Work.DILATION.with("element=Square radius=10");
        Call ellipses = new Call("Oriented Ellipse Filter", "");
        Map<ImagePlus, List<Call>> works = new LinkedHashMap<>();
        works.put(
                Scenes.photograph(Scenes.SIDE, 1, 8),
                List.of(
                        square,
                        ellipses,
                        ellipses.with("profile=Quadratic"),
                        Work.PDE.with("graph=Nonlocal"),
                        new Call("Auto Denoise", "")));
        works.put(Scenes.photograph(Scenes.SIDE, 1, 16), List.of(square));
        works.put(
                Scenes.photograph(512, 20, 16),
                Stream.of("Amoeba Filter", "Bilateral Morphology", "Auto Denoise")
                        .map(label -> new Call(label, "dimensions=3D"))
                        .toList());
        for (int depth : new int[] {1, 20}) {
            int side = depth > 1 ? 512 : Scenes.SIDE;
            String options = depth > 1 ? "dimensions=3D" : "";
            works.put(
                    Specimen.toImage("nuclei", Specimen.nuclei(side, depth).noisy()),
                    List.of(new Call("Auto Segment Nuclei", options)));
            works.put(Scenes.photograph(side, depth, 16), List.of(new Call("Auto Enhance Filaments", options)));
        }
        return works;
    }

    /** By reflection, so that both sides go the same way. */
    private static ImagePlus run(ClassLoader side, Call work, ImagePlus image) {
        Object command = call(catalog(side), "find", work.command());
        call(call(command, "options"), "set", work.options());
        call(command, "setImage", image);
        call(command, "run");
        return (ImagePlus)
                ((Map<?, ?>) call(command, "results")).values().iterator().next();
    }

    private static Class<?> catalog(ClassLoader side) {
        try {
            return side.loadClass(Catalog.class.getName());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("RELEASE must be a standalone jar of 1.1.0 or later.", e);
        }
    }

    private static Object call(Object owner, String name, Object... arguments) {
        Class<?>[] types = Stream.of(arguments)
                .map(each -> each instanceof String ? String.class : ImagePlus.class)
                .toArray(Class<?>[]::new);
        try {
            return (owner instanceof Class<?> type ? type : owner.getClass())
                    .getMethod(name, types)
                    .invoke(owner, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Our own classes and resources come from the jar, and ImageJ and ImgLib2 are shared. */
    private static ClassLoader loaderOf(Path jar) {
        ClassLoader libraries = new ClassLoader(Catalog.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("adaptivemorphology.")) throw new ClassNotFoundException(name);
                return super.loadClass(name, resolve);
            }

            @Override
            public URL getResource(String name) {
                return null;
            }
        };
        try {
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, libraries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
