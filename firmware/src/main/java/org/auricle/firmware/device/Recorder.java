package org.auricle.firmware.device;

import java.util.List;
import java.util.function.Consumer;
import org.auricle.config.Settings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.LeadMix;
import org.auricle.firmware.acquisition.AcquisitionListener;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.Event.Notice;
import org.auricle.firmware.event.FindingEvents;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.link.DeviceStatus;
import org.auricle.firmware.wearer.ElectrodeWatch;
import org.auricle.firmware.wearer.PlacementCheck;
import org.auricle.hal.ads1298.Frame;

/** Puts each frame into the journal and through the analysis, and records all that comes of it. For one thread. */
final class Recorder implements AcquisitionListener {
    private final Platform platform;
    private final JournalWriter journal;
    private final Consumer<Event> observer;
    private final Runnable onLongPress;
    private final LeadMix pLead;
    private final LeadMix rLead;
    private final int pChannels;
    private final int rChannels;
    private final Analyzer analyzer;
    private final ElectrodeWatch electrodes;
    private final PlacementCheck placement;
    private final ClockTies ties;

    /** The recording's number for acquisition's sample 0; above 0 when a recording is continued. */
    private final long firstSample;

    private long nextSample;
    private long lostSamples;
    private int electrodesOff;
    private boolean troubled;

    Recorder(
            Platform platform,
            Settings settings,
            JournalWriter journal,
            Consumer<Event> observer,
            Runnable onLongPress) {
        this.platform = platform;
        this.journal = journal;
        this.observer = observer;
        this.onLongPress = onLongPress;
        firstSample = journal.nextSample();
        nextSample = firstSample;
        List<RecordingHeader.Lead> leads = journal.header().leads();
        pLead = leads.get(RecordingHeader.P_LEAD).mix();
        rLead = leads.get(RecordingHeader.R_LEAD).mix();
        pChannels = pLead.channelMask();
        rChannels = rLead.channelMask();
        electrodes = new ElectrodeWatch(settings.montage(), this::emit);
        boolean twoLeads = !leads.get(RecordingHeader.P_LEAD)
                .weights()
                .equals(leads.get(RecordingHeader.R_LEAD).weights());
        placement = new PlacementCheck(firstSample, twoLeads, this::emit);
        ties = new ClockTies(platform.time(), this::emit);
        Consumer<Event> findings = placement.andThen(this::emit);
        analyzer = new Analyzer(Wiring.analysis(settings), new FindingEvents(findings, this::newest), firstSample);
        analyzer.showWaveforms(placement);
    }

    @Override
    public void frame(long acquired, int off, int[] codes) {
        catchUp(acquired);
        long sample = nextSample++;
        electrodesOff = off;
        int channelsOff = electrodes.channelsOff(sample, off, codes);
        journal.frame(codes, channelsOff);
        int leadsOff = ((channelsOff & pChannels) == 0 ? 0 : Analyzer.P_LEAD_OFF)
                | ((channelsOff & rChannels) == 0 ? 0 : Analyzer.R_LEAD_OFF);
        analyzer.accept(pLead.apply(codes), rLead.apply(codes), leadsOff);
        placement.frame(sample, leadsOff != 0);
    }

    @Override
    public void lost(long start, long end, String cause) {
        catchUp(start);
        skip(end - start, platform.causeOfLoss(cause));
    }

    @Override
    public void clocks(long acquired, long monotonicNanos, long wallMillis) {
        ties.read(firstSample + acquired, monotonicNanos, wallMillis);
    }

    @Override
    public void shortPress(long acquired) {
        emit(new Event.Mark(newest(), firstSample + acquired, Event.Mark.BUTTON));
    }

    @Override
    public void longPress() {
        onLongPress.run();
    }

    @Override
    public void trouble(String message) {
        troubled = true;
        ties.chipRestarted();
        emit(new Notice(newest(), Notice.Level.WARNING, "chip-trouble", message));
        journal.flush();
    }

    @Override
    public void recovered() {
        troubled = false;
        emit(new Notice(newest(), Notice.Level.INFO, "chip-recovered", "the chip is sampling"));
    }

    /** Records why the device cannot go on. */
    void fail(String message) {
        emit(new Notice(newest(), Notice.Level.FAULT, "device-fault", message));
    }

    void markFromLink() {
        emit(new Event.Mark(newest(), newest(), Event.Mark.LINK));
    }

    /** Takes the wall time at which the board's monotonic clock read 0. */
    void setTime(long wallAtZeroMillis) {
        ties.setTime(wallAtZeroMillis, newest());
    }

    /** Accounts for all {@code acquired} samples and records the findings still pending. No frame may follow. */
    void finish(long acquired) {
        catchUp(acquired);
        analyzer.finish();
        ties.finish(newest());
    }

    void end(String reason) {
        journal.end(reason);
        observer.accept(new Event.End(newest(), nextSample, reason));
    }

    boolean isTroubled() {
        return troubled;
    }

    DeviceStatus status() {
        int positiveFirst = (electrodesOff & 0xFF) << Frame.CHANNELS | electrodesOff >> Frame.CHANNELS;
        return new DeviceStatus(nextSample, lostSamples, positiveFirst, nextSample > firstSample && !troubled);
    }

    /** Samples that acquisition numbered but never delivered were refused by a full queue. */
    private void catchUp(long acquired) {
        if (firstSample + acquired > nextSample) {
            skip(firstSample + acquired - nextSample, Event.Gap.STORAGE);
        }
    }

    private void skip(long samples, String cause) {
        long start = nextSample;
        nextSample += samples;
        lostSamples += samples;
        analyzer.skip(samples);
        journal.gap(samples, cause);
        observer.accept(new Event.Gap(nextSample, start, nextSample, cause));
    }

    private long newest() {
        return Math.max(0, nextSample - 1);
    }

    private void emit(Event event) {
        journal.accept(event);
        observer.accept(event);
    }
}
