package org.auricle.tools.leads;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auricle.tools.signal.BlockSource;
import org.auricle.tools.signal.SignalSource;

/** Signals held in memory, as a source. */
final class Tracks extends BlockSource {
    private final double[][] microvolts;
    private boolean given;

    Tracks(List<String> names, double rateHertz, double[]... microvolts) {
        super(names, rateHertz, microvolts[0].length, Optional.empty());
        this.microvolts = microvolts;
    }

    /** The first frames of a source, or all if it has fewer; closes it. */
    static double[][] read(SignalSource source, int mostFrames) throws IOException {
        try (source) {
            double[][] all = new double[source.names().size()][mostFrames];
            double[][] block = new double[all.length][1024];
            int length = 0;
            while (length < mostFrames) {
                int count = Math.min(source.read(block), mostFrames - length);
                if (count == 0) {
                    break;
                }
                for (int signal = 0; signal < all.length; signal++) {
                    System.arraycopy(block[signal], 0, all[signal], length, count);
                }
                length += count;
            }
            for (int signal = 0; signal < all.length; signal++) {
                all[signal] = Arrays.copyOf(all[signal], length);
            }
            return all;
        }
    }

    @Override
    protected double[][] block() {
        return microvolts;
    }

    @Override
    protected int fill() {
        int frames = given ? 0 : microvolts[0].length;
        given = true;
        return frames;
    }
}
