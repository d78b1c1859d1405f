package adaptivemorphology.cli.internal;

import ij.Menus;
import java.util.Map;

/** ImageJ's table from command names to plugins, which it declares without types. */
final class MenuTable {
    private MenuTable() {}

    @SuppressWarnings("unchecked")
    static Map<String, String> commands() {
        return Menus.getCommands();
    }
}
