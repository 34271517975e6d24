package org.auricle.tools.bench;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.auricle.dsp.Signals;

/** The cables and amplifiers between a generator and the simulated chip: flawless, but for the faults it is given. */
final class SimulatedFrontEnd {
    /** The datasheet's limit at room temperature, so that the time base and the mains filter have work to do. */
    private static final double USUAL_OSCILLATOR_ERROR = 0.005;

    private static final int ECHO_SAMPLES = Signals.samples(375);

    private final Set<FrontEndFault> faults;
    private final Terminals terminals = new Terminals();
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] lowPassed = new double[2];
    private final double[] capacitor = new double[2];
    private final double[][] echo = new double[2][ECHO_SAMPLES];
    private long samples;

    SimulatedFrontEnd(Set<FrontEndFault> faults) {
        this.faults = EnumSet.noneOf(FrontEndFault.class);
        this.faults.addAll(faults);
    }

    /** By how much the chip runs fast against the host's clock. */
    double oscillatorError() {
        return faults.contains(FrontEndFault.FAST_CHIP) ? 0.045 : USUAL_OSCILLATOR_ERROR;
    }

    /** Gives a generator's sample, counted from its setting, as {@link AnalogInput#next} does. */
    int convey(Generator generator, long sample, double[] microvolts) {
        double hostRate = faults.contains(FrontEndFault.FAST_HOST) ? 1.001 : 1;
        terminals.rest();
        generator.drive((double) sample / (Signals.SAMPLE_RATE * (1 + oscillatorError()) * hostRate), terminals);
        for (int lead = 0; lead < 2; lead++) {
            microvolts[lead] = terminals.microvolts[lead];
            for (FrontEndFault fault : faults) {
                microvolts[lead] = spoil(fault, lead, microvolts[lead]);
            }
        }
        samples++;
        return faults.contains(FrontEndFault.BLIND_LEAD_OFF) ? 0 : terminals.off;
    }

    private double spoil(FrontEndFault fault, int lead, double microvolts) {
        return switch (fault) {
            case NOISY -> microvolts + 12 * random.nextGaussian();
            case LOW_GAIN -> 0.85 * microvolts;
            case CLIPPING -> Math.max(-300_000, Math.min(300_000, microvolts));
            case LOW_PASS -> follow(lowPassed, lead, microvolts, 25);
            case HIGH_PASS -> microvolts - follow(capacitor, lead, microvolts, 0.5);
            case IMBALANCE -> microvolts + 0.003 * terminals.commonMicrovolts;
            case DROPOUTS -> samples / Signals.SAMPLE_RATE % 7 < 3 ? 0 : microvolts;
            case DEAD_ZONE -> Math.copySign(Math.max(0, Math.abs(microvolts) - 200), microvolts);
            case ECHO -> microvolts + delay(lead, microvolts);
            case BLIND_LEAD_OFF -> (terminals.off >> lead & 1) == 1 ? 0 : microvolts;
            case FAST_CHIP, FAST_HOST -> microvolts;
        };
    }

    /** A low-pass filter of the first order. */
    private static double follow(double[] state, int lead, double microvolts, double hertz) {
        state[lead] += (microvolts - state[lead]) * -Math.expm1(-2 * Math.PI * hertz / Signals.SAMPLE_RATE);
        return state[lead];
    }

    private double delay(int lead, double microvolts) {
        int index = (int) (samples % ECHO_SAMPLES);
        double earlier = echo[lead][index];
        echo[lead][index] = microvolts;
        return earlier;
    }
}
