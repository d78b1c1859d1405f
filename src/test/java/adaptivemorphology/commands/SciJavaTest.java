package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.testing.Commands;
import ij.ImagePlus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleItem;

class SciJavaTest {
    @Test
    void commandServiceRunsCommandsAndValidatesTheirInputs() throws Exception {
        ImagePlus image = Commands.sample("Spots");
        try (Context context = new Context(CommandService.class)) {
            CommandService service = context.service(CommandService.class);
            CommandModule module = service.run(
                            FixedElementCommand.class,
                            true,
                            "image",
                            image,
                            "operation",
                            "White top-hat",
                            "element",
                            "square",
                            "radius",
                            6)
                    .get();
            Commands.pixels(Commands.result(
                            "Fixed Element Filter", "operation=[White top-hat] element=Square radius=6", image))
                    .assertMatches(Commands.pixels((ImagePlus) module.getOutput("resultImage")), 0);

            Throwable failure = assertThrows(
                    Exception.class,
                    () -> service.run(FixedElementCommand.class, false, "image", image, "radius", -1)
                            .get());
            while (failure.getCause() != null) failure = failure.getCause();
            assertEquals("radius must be from 0.5 to 1000, not -1.", failure.getMessage());
            Exception unknown = assertThrows(
                    IllegalArgumentException.class,
                    () -> service.run(FixedElementCommand.class, true, "image", image, "element", "squar"));
            assertTrue(unknown.getMessage().contains("Diamond"), unknown.getMessage());
        }
    }

    @Test
    void theIndexListsTheMenusCommandsAndNoneRemembersAValue() {
        try (Context context = new Context(CommandService.class)) {
            List<CommandInfo> ours = context.service(CommandService.class).getCommands().stream()
                    .filter(info -> info.getClassName().startsWith("adaptivemorphology"))
                    .toList();
            assertEquals(
                    Catalog.commands().stream()
                            .map(entry -> entry.create().getClass().getName())
                            .sorted()
                            .toList(),
                    ours.stream().map(CommandInfo::getClassName).sorted().toList());
            for (CommandInfo info : ours) {
                assertFalse(info.isVisible() || !info.getMenuPath().isEmpty(), info.getLabel());
                info.inputs()
                        .forEach(input -> assertFalse(input.isPersisted(), info.getLabel() + " " + input.getName()));
                for (ModuleItem<?> input : info.inputs()) {
                    boolean other = input.getType() == ImagePlus.class
                            && !input.getName().equals("image");
                    assertFalse(other && input.isAutoFill(), "The active image would become the " + input.getName());
                }
            }
        }
    }
}
