package org.auricle.firmware.run;

import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.hal.sim.AnalogInput;

/**
 * An endless sinus rhythm of about 70 a minute that needs no file, to try an installation. It is the same on every
 * processor.
 */
public final class BuiltInSignal implements AnalogInput {
    /** What {@code --simulate} calls it. */
    public static final String NAME = "builtin";

    /** One breath's worth of beat-to-beat intervals. */
    private static final int[] RR_MILLIS = {840, 816, 828, 868, 900, 880};

    /** A bell-shaped wave: its centre after the start of the beat, its half-width, and its height on each lead. */
    private record Wave(int centreMillis, int halfWidthMillis, int pLeadMicrovolts, int rLeadMicrovolts) {}

    private static final Wave[] WAVES = {
        new Wave(240, 60, 150, 60),
        new Wave(376, 12, -50, -120),
        new Wave(400, 26, 800, 1900),
        new Wave(428, 16, -300, -350),
        new Wave(660, 110, 280, 260),
    };

    private final boolean[] showsRLead;
    private final boolean[] isFlat;
    private int beat;
    private int millis;

    /** Shows the R-lead on the channel R or V5, and the P-lead on all others but V1 to V6. */
    public BuiltInSignal(Settings settings) {
        var channels = settings.montage().channelNames();
        showsRLead = new boolean[channels.size()];
        isFlat = new boolean[channels.size()];
        for (int channel = 0; channel < channels.size(); channel++) {
            showsRLead[channel] = channels.get(channel).matches("R|V5");
            isFlat[channel] = channels.get(channel).matches("V[^5]");
        }
    }

    @Override
    public int next(double[] microvolts) {
        double p = 0;
        double r = 0;
        for (Wave wave : WAVES) {
            double x = (double) (millis - wave.centreMillis()) / wave.halfWidthMillis();
            double bell = Math.abs(x) < 1 ? (1 - x * x) * (1 - x * x) : 0;
            p += bell * wave.pLeadMicrovolts();
            r += bell * wave.rLeadMicrovolts();
        }
        for (int channel = 0; channel < showsRLead.length; channel++) {
            microvolts[channel] = isFlat[channel] ? 0 : showsRLead[channel] ? r : p;
        }
        millis += Signals.millis(1);
        if (millis >= RR_MILLIS[beat]) {
            millis = 0;
            beat = (beat + 1) % RR_MILLIS.length;
        }
        return 0;
    }
}
