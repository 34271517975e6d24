package org.auricle.tools.patient;

import java.util.List;
import java.util.OptionalLong;
import org.auricle.dsp.Signals;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.signal.SignalSource;

/** A simulated person living through a scenario, at 500 Hz, in constant memory. The same seed gives the same samples. */
public final class SimulatedPatient implements SignalSource {
    /** The patch's two leads. */
    public static final List<Lead> PATCH = List.of(Lead.P, Lead.R);

    /** The standard ECG. */
    public static final List<Lead> TWELVE = List.of(
            Lead.I, Lead.II, Lead.III, Lead.AVR, Lead.AVL, Lead.AVF, Lead.V1, Lead.V2, Lead.V3, Lead.V4, Lead.V5,
            Lead.V6);

    private final Scenario scenario;
    private final long seed;
    private final List<Lead> leads;
    private final Subject subject;
    private final Tracing tracing;
    private final Heart heart;
    private final Skin skin;
    private final long frames;
    private long position;

    /** A patient wearing the patch's two leads. */
    public SimulatedPatient(Scenario scenario, long seed) {
        this(scenario, seed, PATCH);
    }

    /**
     * A patient wearing any leads.
     *
     * @param seed picks the anatomy and all that is left to chance; 0 has the average anatomy
     */
    public SimulatedPatient(Scenario scenario, long seed, List<Lead> leads) {
        this.scenario = scenario;
        this.seed = seed;
        this.leads = List.copyOf(leads);
        subject = new Subject(seed);
        tracing = new Tracing(subject, leads);
        heart = new Heart(subject, scenario, seed, tracing, new TruthListener() {});
        skin = new Skin(scenario, seed, subject.physiology(), leads);
        frames = Truth.sample(scenario.seconds());
    }

    @Override
    public List<String> names() {
        return leads.stream().map(Lead::label).toList();
    }

    @Override
    public double rateHertz() {
        return Signals.SAMPLE_RATE;
    }

    @Override
    public OptionalLong frames() {
        return OptionalLong.of(frames);
    }

    @Override
    public int read(double[][] microvolts) {
        long available = Math.min(frames - position, skin.unchangedFor());
        int count = (int) Math.min(available, Math.min(microvolts[0].length, Tracing.BLOCK));
        position += count;
        heart.playTo((double) position / Signals.SAMPLE_RATE);
        tracing.take(microvolts, count);
        skin.disturb(microvolts, count);
        return count;
    }

    /** The truth about the whole scenario, however much has been read. It takes about 10 MB a day. */
    public Truth truth() {
        Truth.Collector collector = new Truth.Collector(scenario);
        tell(collector);
        return collector.truth();
    }

    /** Tells the truth about the whole scenario, in constant memory. */
    public void tell(TruthListener listener) {
        new Heart(subject, scenario, seed, (wave, onset, duration, strength, turn) -> {}, listener).playAll();
    }
}
