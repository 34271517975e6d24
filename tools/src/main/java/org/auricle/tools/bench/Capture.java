package org.auricle.tools.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.SignalConditioner;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Samples;
import org.auricle.firmware.journal.TimeBase;

/** What the device recorded of one stimulus. Times are sample numbers; the measured stretch is from start up to end. */
final class Capture {
    /** The conditioner is run in from this long before the setting was made, so that it meets the change. */
    private static final int RUN_IN_SAMPLES = Signals.samples(10_000);

    private final Stimulus stimulus;
    private final long start;
    private final long end;
    private final TimeBase timeBase;
    private final List<Event> events;
    private final Samples samples;
    private final List<Trace> traces;

    private Capture(Recording recording, List<Event> events, Stimulus stimulus, long made) throws IOException {
        this.stimulus = stimulus;
        this.events = events;
        start = made + (long) stimulus.settleSeconds() * Signals.SAMPLE_RATE;
        end = start + (long) stimulus.measureSeconds() * Signals.SAMPLE_RATE;
        timeBase = recording.timeBase();
        samples = recording.read(made - RUN_IN_SAMPLES, RUN_IN_SAMPLES + stimulus.samples());
        int mainsHertz = Settings.parse(recording.header().settings()).get(Keys.MAINS_HERTZ);
        traces = IntStream.range(0, Trace.NAMES.size())
                .mapToObj(index -> trace(index, mainsHertz))
                .toList();
    }

    /** Reads the stimuli from a recording folder, given the sample at which each was set. */
    static List<Capture> read(Path folder, List<Stimulus> stimuli, List<Long> made) throws IOException {
        try (Recording recording = Recording.open(folder)) {
            List<Event> events = new ArrayList<>();
            recording.events(event -> {
                if (event.at() >= made.get(0) || event instanceof Event.Alert || event instanceof Event.Episode) {
                    events.add(event);
                }
            });
            List<Capture> captures = new ArrayList<>();
            for (int i = 0; i < stimuli.size(); i++) {
                captures.add(new Capture(recording, events, stimuli.get(i), made.get(i)));
            }
            return captures;
        }
    }

    private Trace trace(int index, int mainsHertz) {
        int lead = index % 2;
        boolean raw = index < 2;
        SignalConditioner conditioner = new SignalConditioner(mainsHertz);
        double[] microvolts = new double[(int) (end - start)];
        int first = frame(start) + (raw ? 0 : SignalConditioner.DELAY_SAMPLES);
        boolean begun = false;
        int held = 0;
        for (int frame = 0; frame < first + microvolts.length; frame++) {
            if (samples.present(frame)) {
                begun = true;
                held = samples.lead(lead, frame);
            }
            int value = raw || !begun ? held : conditioner.next(held);
            if (frame >= first) {
                microvolts[frame - first] = (double) value / Signals.UNITS_PER_MICROVOLT;
            }
        }
        return new Trace(Trace.NAMES.get(index), raw, microvolts, microvolts.length / secondsAt(end));
    }

    private int frame(long sample) {
        return (int) (sample - samples.first());
    }

    String label() {
        return stimulus.label();
    }

    List<Trace> traces() {
        return traces;
    }

    List<Trace> rawTraces() {
        return traces.subList(0, 2);
    }

    /** The device's time at a sample, from the start of the measured stretch. */
    double secondsAt(long sample) {
        return timeBase.elapsedSeconds(sample) - timeBase.elapsedSeconds(start);
    }

    long lostSamples() {
        return count(frame -> !samples.present(frame));
    }

    double percentOff(int lead) {
        return 100.0 * count(frame -> samples.leadOff(lead, frame)) / (double) (end - start);
    }

    private long count(IntPredicate frames) {
        return IntStream.range(frame(start), frame(end)).filter(frames).count();
    }

    List<Event.Beat> beats() {
        return all(Event.Beat.class)
                .filter(beat -> beat.peak() >= start && beat.peak() < end)
                .toList();
    }

    List<Event.PWave> pWaves() {
        return all(Event.PWave.class)
                .filter(wave -> wave.peak() >= start && wave.peak() < end)
                .toList();
    }

    /** The heart rate that the beats give. Time at either end that a beat should have filled counts against it. */
    double perMinute() {
        List<Event.Beat> beats = beats();
        if (beats.size() < 2) {
            return Double.NaN;
        }
        double span = secondsAt(beats.get(beats.size() - 1).peak())
                - secondsAt(beats.get(0).peak());
        double cycle = span / (beats.size() - 1);
        return 60 * (beats.size() - 1) / Math.max(span, secondsAt(end) - 2 * cycle);
    }

    /** The alerts, raised while the stimulus lasted or before, whose episodes reach into the measured stretch. */
    List<Event.Alert> alerts() {
        return all(Event.Alert.class)
                .filter(alert -> alert.start() < end && alert.at() < samples.first() + samples.count())
                .filter(alert -> all(Event.Episode.class)
                        .noneMatch(over ->
                                over.kind() == alert.kind() && over.start() == alert.start() && over.end() <= start))
                .toList();
    }

    /** The count of alerts that are of none of the given kinds, naming them. */
    Measurement alertsOtherThan(Set<EpisodeKind> allowed) {
        List<String> others = alerts().stream()
                .filter(alert -> !allowed.contains(alert.kind()))
                .map(alert -> alert.kind().label())
                .toList();
        String names = others.stream().distinct().collect(Collectors.joining(", ", " (", ")"));
        return finding("false alerts" + (others.isEmpty() ? "" : names), others.size(), Limit.none());
    }

    /** The heart rate against the simulator's. */
    Measurement rate(int perMinute) {
        return finding("heart rate", perMinute(), Limit.around(perMinute, 2, "/min"));
    }

    Measurement finding(String quantity, double value, Limit limit) {
        return new Measurement(label(), quantity, "", value, limit);
    }

    /** One measurement for each of some traces. */
    List<Measurement> measure(List<Trace> some, String quantity, ToDoubleFunction<Trace> value, Limit limit) {
        return some.stream()
                .map(trace -> new Measurement(label(), quantity, trace.name(), value.applyAsDouble(trace), limit))
                .toList();
    }

    private <T extends Event> Stream<T> all(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast);
    }
}
