package org.auricle.hal.ads1298;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.auricle.hal.sim.SimulatedBoard;

/** The processor time that the simulated chip and the driver together take for a frame. */
final class SimulatedReadBenchmark {
    private static final int FRAMES = 2_000_000;

    private SimulatedReadBenchmark() {}

    public static void main(String[] args) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int channels : new int[] {2, 8}) {
            Ads1298 chip = new Ads1298(SimulatedBoard.builder(microvolts -> 0).build());
            Frame frame = new Frame();
            chip.start(new ChipSettings(channels, 6, true, true, false));
            long best = Long.MAX_VALUE;
            for (int round = 0; round < 8; round++) {
                long begin = threads.getCurrentThreadCpuTime();
                for (int i = 0; i < FRAMES; i++) {
                    chip.read(frame);
                }
                best = Math.min(best, threads.getCurrentThreadCpuTime() - begin);
            }
            System.out.println(channels + " channels with noise: " + best / FRAMES + " ns a frame");
        }
    }
}
