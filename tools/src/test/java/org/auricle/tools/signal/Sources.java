package org.auricle.tools.signal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns arrays into sources and back, for tests. */
public final class Sources {
    private Sources() {}

    /** A source of signals named s1, s2 and so on, which gives at most 100 frames a call. */
    public static SignalSource of(double rateHertz, double[]... signals) {
        return new SignalSource() {
            private int next;

            @Override
            public List<String> names() {
                return IntStream.rangeClosed(1, signals.length)
                        .mapToObj(i -> "s" + i)
                        .toList();
            }

            @Override
            public double rateHertz() {
                return rateHertz;
            }

            @Override
            public OptionalLong frames() {
                return OptionalLong.of(signals[0].length);
            }

            @Override
            public int read(double[][] microvolts) {
                int count = Math.min(Math.min(100, microvolts[0].length), signals[0].length - next);
                for (int signal = 0; signal < signals.length; signal++) {
                    System.arraycopy(signals[signal], next, microvolts[signal], 0, count);
                }
                next += count;
                return count;
            }
        };
    }

    /** All that a source gives, which must be as much as it announced. Closes it. */
    public static double[][] readAll(SignalSource source) throws IOException {
        try (source) {
            double[][] block = new double[source.names().size()][337];
            List<DoubleStream.Builder> rows =
                    Arrays.stream(block).map(row -> DoubleStream.builder()).toList();
            long frames = 0;
            for (int count = source.read(block); count > 0; count = source.read(block)) {
                for (int signal = 0; signal < block.length; signal++) {
                    Arrays.stream(block[signal], 0, count).forEach(rows.get(signal));
                }
                frames += count;
            }
            if (frames != source.frames().orElse(frames) || source.read(block) != 0) {
                throw new AssertionError("announced " + source.frames() + " frames, but gave " + frames + " or more");
            }
            return rows.stream().map(row -> row.build().toArray()).toArray(double[][]::new);
        }
    }

    /** One signal of a file, at its own rate. */
    public static double[] readSignal(SignalFile file, int signal) throws IOException {
        return readAll(file.open(List.of(signal)))[0];
    }

    /** The places of the samples that are missing. */
    public static int[] missing(double[] samples) {
        return IntStream.range(0, samples.length)
                .filter(i -> Double.isNaN(samples[i]))
                .toArray();
    }
}
