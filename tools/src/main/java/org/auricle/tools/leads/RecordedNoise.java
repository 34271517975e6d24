package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.dsp.Signals;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;

/** Recordings of noise, from which stretches are drawn and mixed in equal shares. */
final class RecordedNoise {
    private static final int MOST_FRAMES = 1800 * Signals.SAMPLE_RATE;

    private final List<Path> paths;
    private final List<double[][]> recordings = new ArrayList<>();

    RecordedNoise(List<Path> paths, Consumer<String> warnings) throws IOException {
        this.paths = paths;
        for (Path path : paths) {
            double[][] channels =
                    Tracks.read(Input.of(path, new InputOptions(), warnings).leads(), MOST_FRAMES);
            if (!Arrays.stream(channels).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                throw new BadInputException(path + ": lacks samples; give a recording of noise without gaps");
            }
            recordings.add(channels);
        }
    }

    /** Two channels at 500 Hz, each with a mean of 0 and an RMS of 1. */
    double[][] draw(int frames, Random random) {
        double[][] sum = new double[2][frames];
        for (int recording = 0; recording < recordings.size(); recording++) {
            double[][] channels = recordings.get(recording);
            Path path = paths.get(recording);
            if (channels[0].length < frames) {
                throw new BadInputException(path + ": holds " + channels[0].length / Signals.SAMPLE_RATE
                        + " s of noise, too little for a run; give a longer recording or fewer --seconds");
            }
            int start = random.nextInt(channels[0].length - frames + 1);
            for (int channel = 0; channel < sum.length; channel++) {
                double[] stretch = standardised(Arrays.copyOfRange(channels[channel], start, start + frames));
                if (!Double.isFinite(stretch[0])) {
                    throw new BadInputException(path + ": is flat for a whole run; give a recording of noise");
                }
                for (int frame = 0; frame < frames; frame++) {
                    sum[channel][frame] += stretch[frame];
                }
            }
        }
        return Arrays.stream(sum).map(RecordedNoise::standardised).toArray(double[][]::new);
    }

    private static double[] standardised(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
        double rms = Wave.rms(centred);
        return Arrays.stream(centred).map(value -> value / rms).toArray();
    }
}
