package org.auricle.tools.patient;

import java.util.EnumSet;
import java.util.Set;
import org.auricle.dsp.Signals;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Waves;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Torso;
import org.auricle.tools.patient.Region.Chamber;

/** Body surface maps of simulated people, all with the same node numbering. Thread-safe. */
public final class Cohort {
    private static final double LEAD_IN_SECONDS = 0.06;
    private static final double LEAD_OUT_SECONDS = 0.16;

    /** Keeps the cohorts of different seeds apart. */
    private static final long SEED_STRIDE = 1_000_003;

    private final Subject subject;
    private final Physiology physiology;
    private final double qrsOnset;
    private final double qt;

    private Cohort(Subject subject) {
        this.subject = subject;
        physiology = subject.physiology();
        qrsOnset = LEAD_IN_SECONDS + physiology.pr();
        qt = physiology.qt(60 / physiology.restingPerMinute());
    }

    /** One resting sinus beat, free of noise, with each atrium's part. Subjects count from 0. */
    public static BodyMap subject(long seed, int index) {
        return new Cohort(new Subject(seed * SEED_STRIDE + index + 1)).map("simulated-" + (index + 1));
    }

    private BodyMap map(String name) {
        int junction = sample(qrsOnset + physiology.qrsDuration());
        Window p = new Window(sample(LEAD_IN_SECONDS), sample(LEAD_IN_SECONDS + physiology.pDuration()));
        Waves waves =
                new Waves(p, new Window(sample(qrsOnset), junction), new Window(junction + 1, sample(qrsOnset + qt)));
        double[][] whole = potentials(EnumSet.allOf(Chamber.class), sample(qrsOnset + qt + LEAD_OUT_SECONDS));
        return new BodyMap(name, subject.torso(), Signals.SAMPLE_RATE, whole, waves)
                .withAtria(
                        potentials(Set.of(Chamber.RIGHT_ATRIUM), p.last() + 1),
                        potentials(Set.of(Chamber.LEFT_ATRIUM), p.last() + 1));
    }

    private double[][] potentials(Set<Chamber> chambers, int samples) {
        double[][] microvolts = new double[subject.torso().mesh().nodes().size()][samples];
        Activity painter = (wave, onset, duration, strength, turn) -> {
            for (Lobe lobe : subject.lobes(wave)) {
                if (chambers.contains(lobe.region().chamber())) {
                    add(microvolts, lobe, onset, duration);
                }
            }
        };
        painter.atria(Wave.SINUS_P, LEAD_IN_SECONDS, physiology.pDuration());
        painter.ventricles(Wave.CONDUCTED_QRS, Wave.CONDUCTED_T, qrsOnset, physiology.qrsDuration(), qt, 1);
        return microvolts;
    }

    private void add(double[][] microvolts, Lobe lobe, double onset, double duration) {
        double[] envelope = new double[microvolts[0].length];
        for (int sample = 0; sample < envelope.length; sample++) {
            envelope[sample] = lobe.at(((double) sample / Signals.SAMPLE_RATE - onset) / duration);
        }
        Torso torso = subject.torso();
        double terminal = 0;
        for (Electrode limb : EnumSet.of(Electrode.RA, Electrode.LA, Electrode.LL)) {
            terminal += lobe.moment().dot(subject.leadVector(lobe.region(), torso.electrode(limb))) / 3;
        }
        for (int node = 0; node < microvolts.length; node++) {
            double gain = lobe.moment().dot(subject.leadVector(lobe.region(), NodeWeights.node(node))) - terminal;
            double[] signal = microvolts[node];
            for (int sample = 0; sample < signal.length; sample++) {
                signal[sample] += gain * envelope[sample];
            }
        }
    }

    private static int sample(double seconds) {
        return (int) Truth.sample(seconds);
    }
}
