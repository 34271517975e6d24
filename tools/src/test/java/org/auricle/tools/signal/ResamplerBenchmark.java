package org.auricle.tools.signal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Random;

/** Prints the processor time for each two-lead frame that the resampler gives. */
public final class ResamplerBenchmark {
    private ResamplerBenchmark() {}

    public static void main(String[] args) throws IOException {
        double[] samples = new Random(1).doubles(1_000_000).toArray();
        double[][] block = new double[2][1024];
        for (double rate : new double[] {128, 250, 360, 511.75, 1000}) {
            double best = Double.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                SignalSource source = Resampler.to(500, Sources.of(rate, samples, samples));
                long frames = 0;
                for (int count = source.read(block); count > 0; count = source.read(block)) {
                    frames += count;
                }
                long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
                best = Math.min(best, (double) nanos / frames);
            }
            System.out.printf("from %7.2f Hz: %3.0f ns a frame%n", rate, best);
        }
    }
}
