package org.auricle.hal.pi;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class PiWiringTest {
    @Test
    void aPinCannotHaveTwoJobs() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PiWiring(0, 0, 2_000_000, 17, 27, 22, 23, 17))
                .withMessageContaining("GPIO 17");
    }

    @Test
    void aClockTooFastForTheChipsCommandsIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PiWiring(0, 0, 8_000_000, 17, 27, 22, 23, 24))
                .withMessageContaining("4000000");
    }
}
