package org.auricle.tools.signal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The signals of two sources of one rate and length, side by side. */
public final class Joiner extends DerivedSource {
    private final SignalSource second;
    private final List<String> names = new ArrayList<>();
    private final double[][] spare;
    private int spareUsed;
    private int spareCount;

    private Joiner(SignalSource first, SignalSource second) {
        super(first);
        this.second = second;
        names.addAll(first.names());
        names.addAll(second.names());
        spare = new double[second.names().size()][1024];
    }

    /** The first source's signals and then the second's, which are missing where the second ends sooner. */
    public static SignalSource of(SignalSource first, SignalSource second) {
        if (first.rateHertz() != second.rateHertz()) {
            throw new IllegalArgumentException("the rates differ: " + first.rateHertz() + ", " + second.rateHertz());
        }
        return new Joiner(first, second);
    }

    @Override
    public List<String> names() {
        return List.copyOf(names);
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        int firstSignals = names.size() - spare.length;
        int count = source.read(Arrays.copyOf(microvolts, firstSignals));
        for (int i = 0; i < count; i++) {
            if (spareUsed >= spareCount) {
                spareCount = second.read(spare);
                spareUsed = 0;
            }
            for (int signal = 0; signal < spare.length; signal++) {
                microvolts[firstSignals + signal][i] = spareCount == 0 ? MISSING : spare[signal][spareUsed];
            }
            spareUsed++;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        try (second) {
            source.close();
        }
    }
}
