package org.auricle.dsp.rhythm;

import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;

/** Receives what the rhythm stage finds, in ticks. */
public interface RhythmListener {
    void alert(EpisodeKind kind, EpisodeDetail detail, long start);

    void episode(
            EpisodeKind kind, EpisodeDetail detail, long start, long end, int ratePerMinute, int atrialRatePerMinute);

    void quality(long start, long end, int pLeadPercent, int rLeadPercent);
}
