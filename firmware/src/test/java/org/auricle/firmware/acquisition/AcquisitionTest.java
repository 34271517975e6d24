package org.auricle.firmware.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.sim.SimulatedBoard;
import org.junit.jupiter.api.Test;

class AcquisitionTest {
    @Test
    void readingIntoTheQueueAllocatesNothingAndNeverWaitsForRoom() {
        SimulatedBoard board = SimulatedBoard.builder(microvolts -> 0).build();
        Acquisition acquisition = new Acquisition(
                board, new ChipSettings(2, 6, true, true, false), Long.MAX_VALUE, new AcquisitionQueue(2));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        step(acquisition, 1001);

        long before = threads.getCurrentThreadAllocatedBytes();
        step(acquisition, 50_000);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(acquisition.samples()).isEqualTo(51_000);
        // The JIT compiler resolves a few constants on this thread; one object a second would be 1600 bytes.
        assertThat(allocated).isLessThan(1600);
        assertThat(board.violations()).isEmpty();
    }

    private static void step(Acquisition acquisition, int times) {
        for (int i = 0; i < times; i++) {
            acquisition.step();
        }
    }
}
