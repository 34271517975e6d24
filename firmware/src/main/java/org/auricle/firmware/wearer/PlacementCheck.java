package org.auricle.firmware.wearer;

import java.util.function.Consumer;
import org.auricle.dsp.Signals;
import org.auricle.dsp.WaveformListener;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/** Checks the electrodes' placement in the first 20 s, and again after electrodes have been put back on. */
public final class PlacementCheck implements WaveformListener, Consumer<Event> {
    /** An electrode that was off this long may have been moved. */
    private static final int MOVED_SAMPLES = Signals.samples(3000);

    private final boolean twoLeads;
    private final Consumer<Event> events;
    private @Nullable PlacementEvidence evidence;
    private int offSamples;

    /** Starts a check at {@code firstSample}. */
    public PlacementCheck(long firstSample, boolean twoLeads, Consumer<Event> events) {
        this.twoLeads = twoLeads;
        this.events = events;
        evidence = new PlacementEvidence(firstSample);
    }

    /** Call after the analysis has taken each frame. */
    public void frame(long sample, boolean leadOff) {
        if (leadOff) {
            offSamples = Math.min(offSamples + 1, MOVED_SAMPLES);
        } else {
            if (offSamples == MOVED_SAMPLES) {
                evidence = new PlacementEvidence(sample);
            }
            offSamples = 0;
        }
        if (evidence != null && evidence.isCompleteAt(sample)) {
            Event.Placement result = offSamples == MOVED_SAMPLES
                    ? PlacementVerdict.ELECTRODE_OFF.event(sample, 0)
                    : evidence.judge(twoLeads, sample);
            evidence = null;
            events.accept(result);
        }
    }

    @Override
    public void sample(long sample, int pLead, int rLead, int residual) {
        if (evidence != null) {
            evidence.add(sample, pLead, rLead);
        }
    }

    @Override
    public void accept(Event finding) {
        if (evidence != null) {
            evidence.add(finding);
        }
    }
}
