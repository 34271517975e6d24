package org.auricle.tools.train;

import static org.auricle.dsp.Signals.SAMPLE_RATE;

import java.io.IOException;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Signals;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.pipeline.Analysis;
import org.auricle.tools.signal.SignalSource;

/** Two leads held in memory, in half microvolts about their first value, with their labels. */
final class Tape {
    static final int STEPS_PER_MICROVOLT = 2;

    final short[] pLead;
    final short[] rLead;
    final Labels labels;

    /** Whether noise was added to it. */
    final boolean disturbed;

    Tape(short[] pLead, short[] rLead, Labels labels, boolean disturbed) {
        this.pLead = pLead;
        this.rLead = rLead;
        this.labels = labels;
        this.disturbed = disturbed;
    }

    /** Reads the first two signals of a source at 500 Hz, and closes it. A missing sample repeats the last. */
    static Tape read(SignalSource opened, Labels labels, boolean disturbed) throws IOException {
        try (SignalSource source = opened) {
            short[][] leads = new short[2][(int) source.frames().orElseThrow()];
            double[][] block = new double[source.names().size()][4096];
            double[] zeros = {Double.NaN, Double.NaN};
            int at = 0;
            for (int count = source.read(block); count > 0; at += count, count = source.read(block)) {
                for (int lead = 0; lead < 2; lead++) {
                    for (int i = 0; i < count; i++) {
                        double value = block[lead][i];
                        zeros[lead] = Double.isFinite(zeros[lead]) ? zeros[lead] : value;
                        leads[lead][at + i] = Double.isFinite(value)
                                ? step((value - zeros[lead]) * STEPS_PER_MICROVOLT)
                                : leads[lead][Math.max(0, at + i - 1)];
                    }
                }
            }
            return new Tape(leads[0], leads[1], labels, disturbed);
        }
    }

    static short step(double value) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.rint(value)));
    }

    static double seconds(long sample) {
        return (double) sample / SAMPLE_RATE;
    }

    double seconds() {
        return seconds(pLead.length);
    }

    void play(AnalysisSettings settings, Judge judge, AnalysisListener listener) {
        int scale = Signals.UNITS_PER_MICROVOLT / STEPS_PER_MICROVOLT;
        Analysis analysis = new Analysis(settings, judge, listener, 0);
        for (int i = 0; i < pLead.length; i++) {
            analysis.accept(scale * pLead[i], scale * rLead[i], 0);
        }
        analysis.finish();
    }
}
