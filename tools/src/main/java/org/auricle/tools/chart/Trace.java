package org.auricle.tools.chart;

import static org.auricle.firmware.journal.RecordingHeader.P_LEAD;
import static org.auricle.firmware.journal.RecordingHeader.R_LEAD;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.auricle.dsp.SignalConditioner;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Samples;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.reanalysis.Reanalysis;
import org.auricle.tools.reanalysis.StoredSettings;

/** A stretch of the signals that the detectors see, made again from the raw samples. */
final class Trace {
    /** Enough for the filters to settle and for the templates of the usual beats to be learnt. */
    private static final int WARM_UP = 30 * Signals.SAMPLE_RATE;

    /** More than the analysis looks ahead. */
    private static final int LOOK_AHEAD = 3 * Signals.SAMPLE_RATE;

    enum Signal {
        P_LEAD("P-lead"),
        R_LEAD("R-lead"),
        RESIDUAL("Atrial residual");

        final String label;

        Signal(String label) {
            this.label = label;
        }
    }

    private final long from;
    private final int count;
    private final Map<Signal, float[]> microvolts = new EnumMap<>(Signal.class);
    private final BitSet absent = new BitSet();
    private final BitSet pLeadOff = new BitSet();
    private final BitSet rLeadOff = new BitSet();

    private Trace(Span span) {
        from = span.start();
        count = Math.toIntExact(span.samples());
        for (Signal signal : Signal.values()) {
            float[] values = new float[count];
            Arrays.fill(values, Float.NaN);
            microvolts.put(signal, values);
        }
    }

    /** Both leads and the residual. */
    static Trace analysed(Recording recording, Span span) throws IOException {
        var trace = new Trace(span);
        trace.analyse(read(recording, span), recording.header());
        if (!recording.ended()) {
            // The newest beats may not have been found yet, and would pass for atrial activity.
            Arrays.fill(
                    trace.values(Signal.RESIDUAL),
                    trace.index(recording.length() - LOOK_AHEAD),
                    trace.count,
                    Float.NaN);
        }
        return trace;
    }

    /** One lead alone, which is several times quicker. Each unbroken stretch of it is filtered by itself. */
    static Trace conditioned(Recording recording, Span span, Signal signal) throws IOException {
        var trace = new Trace(span);
        Samples samples = read(recording, span);
        int mainsHertz = StoredSettings.analysis(recording.header()).mainsHertz();
        int lead = signal == Signal.R_LEAD ? R_LEAD : P_LEAD;
        int start = 0;
        for (int frame = 0; frame < samples.count(); frame++) {
            if (!samples.present(frame) || samples.leadOff(lead, frame)) {
                trace.note(samples, frame);
                trace.condition(samples, lead, start, frame, mainsHertz);
                start = frame + 1;
            }
        }
        trace.condition(samples, lead, start, samples.count(), mainsHertz);
        return trace;
    }

    private static Samples read(Recording recording, Span span) throws IOException {
        long first = Math.max(0, span.start() - WARM_UP);
        long end = Math.min(recording.length(), span.end() + LOOK_AHEAD);
        return recording.read(first, Math.toIntExact(Math.max(0, end - first)));
    }

    private void condition(Samples samples, int lead, int start, int end, int mainsHertz) {
        if (start == end) {
            return;
        }
        float[] values = values(lead == R_LEAD ? Signal.R_LEAD : Signal.P_LEAD);
        var conditioner = new SignalConditioner(mainsHertz);
        for (int frame = start; frame < end + SignalConditioner.DELAY_SAMPLES; frame++) {
            int units = conditioner.next(samples.lead(lead, Math.min(frame, end - 1)));
            int delayed = frame - SignalConditioner.DELAY_SAMPLES;
            long index = samples.first() + delayed - from;
            if (delayed >= start && index >= 0 && index < count) {
                values[(int) index] = unlessOff(units, false);
            }
        }
    }

    private void analyse(Samples samples, RecordingHeader header) {
        float[] pLead = values(Signal.P_LEAD);
        float[] rLead = values(Signal.R_LEAD);
        float[] residual = values(Signal.RESIDUAL);
        var analysis = new Reanalysis(header, (sample, p, r, atrial) -> {
            if (sample >= from && sample < from + count) {
                int index = (int) (sample - from);
                pLead[index] = unlessOff(p, pLeadOff.get(index));
                rLead[index] = unlessOff(r, rLeadOff.get(index));
                residual[index] = unlessOff(atrial, pLeadOff.get(index));
            }
        });
        for (int frame = 0; frame < samples.count(); frame++) {
            note(samples, frame);
        }
        analysis.accept(samples);
        analysis.finish();
    }

    private void note(Samples samples, int frame) {
        long index = samples.first() + frame - from;
        if (index >= 0 && index < count) {
            absent.set((int) index, !samples.present(frame));
            pLeadOff.set((int) index, samples.leadOff(P_LEAD, frame));
            rLeadOff.set((int) index, samples.leadOff(R_LEAD, frame));
        }
    }

    private static float unlessOff(int units, boolean off) {
        return off ? Float.NaN : (float) units / Signals.UNITS_PER_MICROVOLT;
    }

    private float[] values(Signal signal) {
        return Objects.requireNonNull(microvolts.get(signal));
    }

    /** Whether one recorded signal serves as both leads. */
    boolean hasOneLead() {
        return Arrays.equals(values(Signal.P_LEAD), values(Signal.R_LEAD))
                && magnitudes(Signal.P_LEAD, from, from + count)[1] > 0;
    }

    /** How far a signal reaches below and above zero, in millivolts. */
    double[] magnitudes(Signal signal, long start, long end) {
        float[] values = values(signal);
        double[] reach = new double[2];
        for (int i = index(start); i < index(end); i++) {
            if (!Float.isNaN(values[i])) {
                reach[0] = Math.max(reach[0], -values[i] / 1000);
                reach[1] = Math.max(reach[1], values[i] / 1000);
            }
        }
        return reach;
    }

    /**
     * Draws a signal, lifting the pen wherever it has no value. Samples closer together than {@code grain} millimetres
     * give way to their lowest and highest, so that no peak is lost.
     */
    Pen draw(Signal signal, TimeScale scale, double baseline, double millimetresPerMillivolt, double grain) {
        float[] values = values(signal);
        int bucket = (int) Math.max(1, Math.round(grain * (scale.to() - scale.from()) / scale.width()));
        int end = index(scale.to());
        var pen = new Pen();
        for (int i = index(scale.from()); i < end; ) {
            if (Float.isNaN(values[i])) {
                pen.lift();
                i++;
                continue;
            }
            int lowest = i;
            int highest = i;
            for (int stop = Math.min(end, i + bucket); i < stop && !Float.isNaN(values[i]); i++) {
                lowest = values[i] < values[lowest] ? i : lowest;
                highest = values[i] > values[highest] ? i : highest;
            }
            int earlier = Math.min(lowest, highest);
            int later = Math.max(lowest, highest);
            pen.to(scale.x(from + earlier), baseline - values[earlier] * millimetresPerMillivolt / 1000);
            if (later > earlier) {
                pen.to(scale.x(from + later), baseline - values[later] * millimetresPerMillivolt / 1000);
            }
        }
        return pen;
    }

    /** Shades and names the stretches where a signal has no samples, or its lead is off. */
    void drawHoles(Svg svg, Signal signal, TimeScale scale, double top, double height) {
        drawRuns(svg, absent, "No samples", scale, top, height);
        drawRuns(svg, signal == Signal.R_LEAD ? rLeadOff : pLeadOff, "Lead off", scale, top, height);
    }

    private void drawRuns(Svg svg, BitSet set, String name, TimeScale scale, double top, double height) {
        int end = index(scale.to());
        for (int start = set.nextSetBit(index(scale.from())); start >= 0 && start < end; ) {
            int stop = Math.min(end, set.nextClearBit(start));
            double x = scale.x(from + start);
            double width = Math.max(Bands.THINNEST, scale.x(from + stop) - x);
            svg.rect("hole", x, top, width, height);
            if (width > Bands.widthOf(name)) {
                svg.text("middle", x + width / 2, top + height / 2 + 0.8, name);
            }
            start = set.nextSetBit(stop);
        }
    }

    private int index(long sample) {
        return (int) Math.max(0, Math.min(count, sample - from));
    }
}
