package org.auricle.tools.reanalysis;

import static org.auricle.firmware.journal.RecordingHeader.P_LEAD;
import static org.auricle.firmware.journal.RecordingHeader.R_LEAD;

import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.WaveformListener;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Samples;
import org.jspecify.annotations.Nullable;

/** Runs the analysis over recorded samples for its waveforms, which come a few seconds late. Its findings are dropped. */
public final class Reanalysis {
    private final AnalysisSettings settings;
    private final WaveformListener waveforms;
    private @Nullable Analyzer analyzer;

    public Reanalysis(RecordingHeader header, WaveformListener waveforms) {
        settings = StoredSettings.analysis(header);
        this.waveforms = waveforms;
    }

    /** Takes samples that follow those taken before, and steps over the missing ones. */
    public void accept(Samples samples) {
        for (int frame = 0; frame < samples.count(); frame++) {
            if (samples.present(frame)) {
                int leadsOff = (samples.leadOff(P_LEAD, frame) ? Analyzer.P_LEAD_OFF : 0)
                        | (samples.leadOff(R_LEAD, frame) ? Analyzer.R_LEAD_OFF : 0);
                analyzerAt(samples.first() + frame)
                        .accept(samples.lead(P_LEAD, frame), samples.lead(R_LEAD, frame), leadsOff);
            }
        }
    }

    /** Whether waveforms may still come for the samples taken. */
    public boolean isRunning() {
        return analyzer != null;
    }

    /** Hands over the waveforms that are still due. Later samples begin a new analysis. */
    public void finish() {
        if (analyzer != null) {
            analyzer.finish();
            analyzer = null;
        }
    }

    private Analyzer analyzerAt(long sample) {
        Analyzer running = analyzer;
        if (running == null) {
            running = new Analyzer(settings, new AnalysisListener() {}, sample);
            running.showWaveforms(waveforms);
            analyzer = running;
        } else if (running.nextSample() < sample) {
            running.skip(sample - running.nextSample());
        }
        return running;
    }
}
