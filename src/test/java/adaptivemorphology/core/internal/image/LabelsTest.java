package adaptivemorphology.core.internal.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LabelsTest {
    @Test
    void labelsStayDistinctWhereFloatsSkipWholeNumbers() {
        assertEquals(16_777_216f, Labels.labelOf(16_777_216));
        assertEquals(16_777_218f, Labels.labelOf(16_777_217));
        for (int number : new int[] {1, 16_777_215, 16_777_216, 16_777_217, 26_214_401, 889_000_001}) {
            assertEquals(number, Labels.numberOf(Labels.labelOf(number)));
        }
    }
}
