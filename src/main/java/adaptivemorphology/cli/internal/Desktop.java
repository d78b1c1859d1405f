package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.files.internal.ImageFiles;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Menus;
import java.awt.GraphicsEnvironment;
import java.awt.Menu;
import java.awt.MenuItem;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/** {@code morph gui [IMAGE]}: ImageJ's window, with the menu installed. */
public final class Desktop {
    private Desktop() {}

    public static void open(List<String> files) {
        if (GraphicsEnvironment.isHeadless())
            throw new IllegalArgumentException("gui needs a display, and found none.");

        List<ImagePlus> images = new ArrayList<>();
        for (String file : files) images.add(ImageFiles.open(Paths.get(file), Long.MAX_VALUE));
        ImageJ imageJ = new ImageJ(ImageJ.EMBEDDED);
        imageJ.exitWhenQuitting(true);
        for (Catalog.Entry entry : Catalog.entries()) {
            if (MenuTable.commands().put(entry.label, entry.call) != null) continue;
            MenuItem item = new MenuItem(entry.label);
            item.addActionListener(imageJ);
            menu(entry.menu).add(item);
        }
        images.forEach(ImagePlus::show);
    }

    private static Menu menu(String path) {
        int split = path.lastIndexOf('>');
        if (split < 0) return Menus.getImageJMenu(path);
        Menu parent = menu(path.substring(0, split));
        String name = path.substring(split + 1);
        for (int i = 0; i < parent.getItemCount(); i++) {
            if (parent.getItem(i).getLabel().equals(name)) return (Menu) parent.getItem(i);
        }
        return (Menu) parent.add(new Menu(name));
    }
}
