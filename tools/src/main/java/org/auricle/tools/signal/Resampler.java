package org.auricle.tools.signal;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalLong;

/**
 * Changes a source's rate, band-limited and without delay: output n is the input at time n / rate.
 *
 * <p>Beyond either end, and across samples that are missing or off, the filter sees the nearest real sample held, so
 * an offset causes no transient. An output is missing or off just where the input that it stands for is.
 */
public final class Resampler extends DerivedSource {
    private static final int BLOCK_FRAMES = 2048;

    private final double rateHertz;
    private final double step;
    private final double[][] taps;
    private final int half;
    private final double[][] block;
    private final double[][] window;

    /** The number of the input frame at the window's index 0. */
    private long windowStart;

    private int windowLength;
    private long framesRead;
    private long next;
    private long end = Long.MAX_VALUE;

    private Resampler(double rateHertz, SignalSource source) {
        super(source);
        this.rateHertz = rateHertz;
        step = source.rateHertz() / rateHertz;
        taps = SincTable.design(step);
        half = taps[0].length / 2;
        block = new double[source.names().size()][BLOCK_FRAMES];
        window = new double[block.length][BLOCK_FRAMES + 4 * half];
        windowStart = -half;
        windowLength = half;
    }

    /** The source at a rate; the source itself if it has that rate. */
    public static SignalSource to(double rateHertz, SignalSource source) {
        return source.rateHertz() == rateHertz ? source : new Resampler(rateHertz, source);
    }

    @Override
    public double rateHertz() {
        return rateHertz;
    }

    @Override
    public OptionalLong frames() {
        OptionalLong frames = source.frames();
        return frames.isPresent() ? OptionalLong.of(outputsFor(frames.getAsLong())) : frames;
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        int count = 0;
        while (count < microvolts[0].length && next < end) {
            double position = next * step;
            long whole = (long) position;
            int phase = (int) ((position - whole) * taps.length + 0.5);
            if (phase == taps.length) {
                phase = 0;
                whole++;
            }
            long first = whole + 1 - half - windowStart;
            if (first + 2L * half > windowLength) {
                refill((int) Math.min(first, windowLength));
                continue;
            }
            for (int signal = 0; signal < window.length; signal++) {
                double value = dot(taps[phase], window[signal], (int) first);
                microvolts[signal][count] =
                        Double.isFinite(value) ? value : besideHole(phase, window[signal], (int) first);
            }
            count++;
            next++;
        }
        return count;
    }

    private long outputsFor(long inputs) {
        return (long) Math.ceil(inputs / step - 1e-6);
    }

    /** Drops the frames that are no longer needed and appends more, or the last one held once the source has ended. */
    private void refill(int drop) throws IOException {
        int count = end == Long.MAX_VALUE ? source.read(block) : 0;
        windowStart += drop;
        windowLength -= drop;
        for (int signal = 0; signal < window.length; signal++) {
            double[] row = window[signal];
            double last = row[drop + windowLength - 1];
            System.arraycopy(row, drop, row, 0, windowLength);
            if (framesRead == 0) {
                Arrays.fill(row, 0, windowLength, block[signal][0]);
            }
            if (count == 0) {
                Arrays.fill(row, windowLength, windowLength + half, last);
            } else {
                System.arraycopy(block[signal], 0, row, windowLength, count);
            }
        }
        framesRead += count;
        windowLength += count == 0 ? half : count;
        if (count == 0) {
            end = outputsFor(framesRead);
        }
    }

    /** Four running sums, because one would make every addition wait for the last. */
    private static double dot(double[] taps, double[] samples, int first) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int tap = 0; tap < taps.length - 3; tap += 4) {
            a += taps[tap] * samples[first + tap];
            b += taps[tap + 1] * samples[first + tap + 1];
            c += taps[tap + 2] * samples[first + tap + 2];
            d += taps[tap + 3] * samples[first + tap + 3];
        }
        return (a + b) + (c + d);
    }

    private double besideHole(int phase, double[] samples, int first) {
        double[] row = taps[phase];
        double position = half - 1 + (double) phase / taps.length;
        double reach = Math.max(1, step) / 2;
        int nearest = (int) Math.floor(position + 0.5);
        for (int tap = (int) Math.floor(position - reach) + 1; tap <= position + reach; tap++) {
            if (!Double.isFinite(samples[first + tap])) {
                return samples[first + tap];
            }
        }
        double sum = row[nearest] * samples[first + nearest];
        for (int direction = -1; direction <= 1; direction += 2) {
            double held = samples[first + nearest];
            boolean unbroken = true;
            for (int tap = nearest + direction; tap >= 0 && tap < row.length; tap += direction) {
                unbroken &= Double.isFinite(samples[first + tap]);
                held = unbroken ? samples[first + tap] : held;
                sum += row[tap] * held;
            }
        }
        return sum;
    }
}
