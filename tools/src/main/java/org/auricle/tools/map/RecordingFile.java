package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;

/** A WFDB or EDF recording whose voltages, in their order, are a map's electrodes. */
final class RecordingFile {
    private RecordingFile() {}

    static Readings read(Path path, SignalFile file) throws IOException {
        List<SignalInfo> signals = file.signals();
        List<Integer> voltages = IntStream.range(0, signals.size())
                .filter(signal -> signals.get(signal).kind() != SignalInfo.Kind.NOT_A_VOLTAGE)
                .boxed()
                .toList();
        long rates = voltages.stream()
                .map(signal -> signals.get(signal).rateHertz())
                .distinct()
                .count();
        if (rates != 1) {
            throw new BadInputException(path + ": is not a map; all of a map's signals are voltages at one rate");
        }
        try (SignalSource source = file.open(voltages)) {
            double[][] block = new double[voltages.size()][1024];
            double[][] all = new double[voltages.size()][0];
            int length = 0;
            for (int count = source.read(block); count > 0; count = source.read(block)) {
                Readings.checkSize(path, (long) (length + count) * all.length);
                for (int signal = 0; signal < all.length; signal++) {
                    if (!Arrays.stream(block[signal], 0, count).allMatch(Double::isFinite)) {
                        throw new BadInputException(
                                path + ": signal " + source.names().get(signal)
                                        + " lacks samples; leave it out, and its node will be interpolated");
                    }
                    if (length + count > all[signal].length) {
                        all[signal] = Arrays.copyOf(all[signal], length + length / 2 + count);
                    }
                    System.arraycopy(block[signal], 0, all[signal], length, count);
                }
                length += count;
            }
            for (int signal = 0; signal < all.length; signal++) {
                all[signal] = Arrays.copyOf(all[signal], length);
            }
            return new Readings(path, all, source.rateHertz(), 0, null, List.of());
        }
    }
}
