package org.auricle.dsp;

import java.util.ArrayList;
import java.util.List;

/** An analyzer with everything it has said, in seconds from its first sample. */
final class Run implements AnalysisListener {
    record Beat(double t, BeatClass beatClass, double at) {}

    record PWave(double onset, double t, double offset, int amplitude, int pr) {}

    record Episode(EpisodeKind kind, EpisodeDetail detail, double start, double end, int rate, double at) {}

    record MeanP(double start, int waves, int duration, int rms, int pr) {}

    final List<Beat> beats = new ArrayList<>();
    final List<PWave> pWaves = new ArrayList<>();
    final List<Episode> alerts = new ArrayList<>();
    final List<Episode> episodes = new ArrayList<>();
    final List<MeanP> means = new ArrayList<>();
    final List<List<Integer>> qualities = new ArrayList<>();
    final Analyzer analyzer;
    private final long first;

    Run() {
        this(AnalysisSettings.DEFAULTS, 0);
    }

    Run(AnalysisSettings settings, long first) {
        this.first = first;
        analyzer = new Analyzer(settings, this, first);
    }

    static Run of(Ecg ecg) {
        return new Run().play(ecg, Ecg.time(ecg.pLead.length), 0).finish();
    }

    /** Feeds the signal from where the analyzer stands up to a time. */
    Run play(Ecg ecg, double until, int leadsOff) {
        for (int i = (int) (analyzer.nextSample() - first); i < Math.round(until * Signals.SAMPLE_RATE); i++) {
            int rail = Ecg.units(400_000);
            int p = (leadsOff & Analyzer.P_LEAD_OFF) == 0 ? Ecg.units(ecg.pLead[i]) : rail;
            int r = (leadsOff & Analyzer.R_LEAD_OFF) == 0 ? Ecg.units(ecg.rLead[i]) : rail;
            analyzer.accept(p, r, leadsOff);
        }
        return this;
    }

    Run skip(double seconds) {
        analyzer.skip(Math.round(seconds * Signals.SAMPLE_RATE));
        return this;
    }

    Run finish() {
        analyzer.finish();
        return this;
    }

    double[] beatTimes() {
        return beats.stream().mapToDouble(Beat::t).toArray();
    }

    double[] pTimes() {
        return pWaves.stream().mapToDouble(PWave::t).toArray();
    }

    @Override
    public void beat(long peak, BeatClass beatClass, int widthMillis) {
        beats.add(new Beat(time(peak), beatClass, now()));
    }

    @Override
    public void pWave(long onset, long peak, long offset, int amplitudeMicrovolts, int prMillis) {
        pWaves.add(new PWave(time(onset), time(peak), time(offset), amplitudeMicrovolts, prMillis));
    }

    @Override
    public void alert(EpisodeKind kind, EpisodeDetail detail, long start) {
        alerts.add(new Episode(kind, detail, time(start), Double.NaN, 0, now()));
    }

    @Override
    public void episode(EpisodeKind kind, EpisodeDetail detail, long start, long end, int rate, int atrialRate) {
        episodes.add(new Episode(kind, detail, time(start), time(end), rate, now()));
    }

    @Override
    public void averagedP(long start, long end, int waves, int duration, int rms, int pr, int[] shape) {
        means.add(new MeanP(time(start), waves, duration, rms, pr));
    }

    @Override
    public void quality(long start, long end, int pLeadPercent, int rLeadPercent) {
        qualities.add(List.of(pLeadPercent, rLeadPercent));
    }

    private double now() {
        return time(analyzer.nextSample() - 1);
    }

    private double time(long sample) {
        return Ecg.time(sample - first);
    }
}
