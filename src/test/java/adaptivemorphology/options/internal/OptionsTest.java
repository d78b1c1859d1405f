package adaptivemorphology.options.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    private static String parsed(String text) {
        return OptionText.parse(text).toString();
    }

    @Test
    void splitsMacroText() {
        assertEquals("[min_radius=5, radius=3]", parsed(" min_radius=5  radius=3 "));
        assertEquals("[a=White top-hat, flag=null, b=]", parsed("a=[White top-hat] flag b="));
        assertEquals("[options=x=[a b] y=2, z=1]", parsed("options=[x=[a b] y=2] z=1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "a b", "cell [1] é.tif", "[1]", "a ]b.tif", "a [b.tif", "x=1", "C:\\a b\\c", ""})
    void anyTitleSurvivesQuoting(String title) {
        assertEquals("[one=" + title + ", two=a b]", parsed("one=" + OptionText.quote(title) + " two=[a b]"));
    }

    @Test
    void caseAndUsSpellingsDoNotMatter() {
        MorphologyCommand command = Catalog.find("leveling-pyramid");
        command.options().set("TYPE=[lambda BILEVELING] Last=6.0");
        assertEquals("Lambda bilevelling", command.options().get("type").text());
        assertEquals(6, command.options().get("last").value());
        command = Catalog.find("Micro-viscous Filter...");
        command.options().set("operation=center form=Uncentered");
        assertTrue(command.options().text().startsWith("operation=Centre route=Opposite form=Uncentred"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radius=abc          | radius must be a number, not "abc".
            radius=NaN          | radius must be a number, not "NaN".
            radius=2,5          | radius must be a number, not "2,5". Write decimals with a point.
            radius=1001         | radius must be from 0.5 to 1000, not 1001.
            radius=1 radius=2   | radius is given twice.
            radius              | radius needs a value, as in radius=3.
            element=Star        | element cannot be "Star". Choose from: Disk, Hexagon, Square, Diamond, Parabola.
            size=3              | There is no option "size". The options are: operation, element, radius, steepness,
            operation=[Opening  | The value of operation opens a bracket that is never closed.
            radius=3            | No image is open.
            """)
    void aWrongOptionIsNamed(String options, String message) {
        String refusal = Commands.refusal("Fixed Element Filter", options, null);
        assertTrue(refusal.startsWith(message), refusal);
    }

    @Test
    void everyOptionExplainsItselfAndHasAValidDefault() {
        for (Catalog.Entry entry : Catalog.commands()) {
            MorphologyCommand command = entry.create();
            assertEquals(entry.label, command.label() + "...");
            for (Option option : command.options().all()) {
                String name = command.label() + " " + option.key;
                assertFalse(option.label().isEmpty() || option.description().isEmpty(), name);
                option.validate();
                for (String condition : option.conditions()) {
                    String[] parts = condition.split("!?=");
                    Option other = command.options().get(parts[0]);
                    assertTrue(
                            other.choices().isEmpty() || other.choices().containsAll(List.of(parts[1].split("\\|"))),
                            name);
                }
            }
        }
    }

    @Test
    void noDialogStartsWithMoreThanFiveOptions() {
        for (Catalog.Entry entry : Catalog.commands()) {
            Options options = entry.create().options();
            long shown = options.offered().stream()
                    .filter(option -> option.isEssential() && options.applies(option))
                    .count();
            assertTrue(shown <= 5, entry.label + " shows " + shown);
        }
    }
}
