package org.auricle.firmware.ble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeartRateMeasurementTest {
    @Test
    void followsTheStandardLayout() {
        assertThat(hex(60, true, List.of(1000))).containsExactly("163c0004");
        assertThat(hex(60, false, List.of())).containsExactly("043c");
        assertThat(hex(300, true, List.of(200, 100_000))).containsExactly("172c01cd00ffff");
    }

    @Test
    void moreIntervalsThanTheSmallestMtuHoldsTakeAnotherValue() {
        assertThat(hex(120, true, Collections.nCopies(10, 500))).containsExactly("1678" + "0002".repeat(9), "16780002");
    }

    private static List<String> hex(int rate, boolean contact, List<Integer> intervals) {
        return HeartRateMeasurement.encode(rate, contact, intervals).stream()
                .map(HexFormat.of()::formatHex)
                .toList();
    }
}
