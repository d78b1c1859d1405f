package adaptivemorphology.core.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RegionLabelsTest {
    @Test
    void labelsStayDistinctWhereFloatsSkipWholeNumbers() {
        assertEquals(16_777_216f, RegionLabels.labelOf(16_777_216));
        assertEquals(16_777_218f, RegionLabels.labelOf(16_777_217));
        for (int number : new int[] {1, 16_777_215, 16_777_216, 16_777_217, 26_214_401, 889_000_001}) {
            assertEquals(number, RegionLabels.numberOf(RegionLabels.labelOf(number)));
        }
    }
}
