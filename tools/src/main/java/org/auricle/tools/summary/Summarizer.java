package org.auricle.tools.summary;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Span;
import org.jspecify.annotations.Nullable;

/** Hands each beat and P wave of analysable time to the tallies, and gathers their figures. */
final class Summarizer implements Consumer<Event> {
    private static final int VERSION = 1;
    private static final String NOTICE = "From a prototype, not a medical device. No person has checked these figures.";
    private static final int AROUND_MARK_SECONDS = 10;

    private final Outline outline;
    private final Clock clock;
    private final Stretches disordered;
    private final Stretches afOrUnanalysable;

    private final PeriodTally whole;
    private final Periods days;
    private final Periods hours;
    private final Periods marks;
    private final RateWindow rate;
    private final EctopyTally supraventricular;
    private final EctopyTally ventricular;
    private final VariabilityTally variability = new VariabilityTally();
    private final AveragedWaveTally averagedWave = new AveragedWaveTally();
    private long detected;
    private long unconducted;
    private Event.@Nullable Beat previous;

    Summarizer(Outline outline) {
        this.outline = outline;
        clock = outline.clock();
        disordered = outline.during(Summarizer::hidesSinusNode);
        afOrUnanalysable =
                outline.during(episode -> episode.kind() == EpisodeKind.AF).plus(outline.unanalysable());
        whole = new PeriodTally(new Span(0, outline.length()), clock);
        days = Periods.every(86_400, outline);
        hours = Periods.every(3600, outline);
        marks = new Periods(outline.marks().stream().map(this::around).toList(), clock);
        rate = new RateWindow(clock);
        supraventricular = new EctopyTally(BeatClass.S, clock);
        ventricular = new EctopyTally(BeatClass.V, clock);
    }

    /** Whether the RR intervals of an episode say nothing of the sinus node. */
    private static boolean hidesSinusNode(Event.Episode episode) {
        return episode.kind() != EpisodeKind.BRADYCARDIA
                && episode.kind() != EpisodeKind.TACHYCARDIA
                && episode.kind() != EpisodeKind.LEAD_OFF
                && episode.detail() != EpisodeDetail.LONG_PR;
    }

    private Span around(Event.Mark mark) {
        long reach = clock.samples(AROUND_MARK_SECONDS);
        long end = Math.min(outline.length(), mark.sample() + reach);
        return new Span(Math.min(end, Math.max(0, mark.sample() - reach)), end);
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Beat beat) {
            detected++;
            if (outline.isAnalysable(beat.peak())) {
                take(beat);
            }
        } else if (event instanceof Event.PWave wave && outline.isAnalysable(wave.peak())) {
            if (wave.conducted()) {
                tally(wave.peak(), period -> period.conducted(wave));
            } else {
                unconducted++;
            }
        } else if (event instanceof Event.AveragedP minute) {
            averagedWave.add(minute);
        }
    }

    private void take(Event.Beat beat) {
        Event.Beat before = previous;
        previous = beat;
        boolean follows = before != null && outline.isInterval(before.peak(), beat.peak());
        if (!follows) {
            rate.restart();
        }
        if (before != null && outline.unanalysable().count(before.peak(), beat.peak()) > 0) {
            supraventricular.endRow();
            ventricular.endRow();
        }
        long rr = before != null && follows ? beat.peak() - before.peak() : 0;
        Summary.Rate recent = rate.next(beat.peak());
        tally(beat.peak(), period -> period.beat(beat.beatClass(), rr, recent));
        supraventricular.beat(beat.peak(), beat.beatClass());
        ventricular.beat(beat.peak(), beat.beatClass());
        variability.interval(1000 * clock.seconds(rr), before != null && isNormal(before, beat));
    }

    private boolean isNormal(Event.Beat from, Event.Beat to) {
        return from.beatClass() == BeatClass.N
                && to.beatClass() == BeatClass.N
                && disordered.count(from.peak(), to.peak()) == 0;
    }

    private void tally(long sample, Consumer<PeriodTally> update) {
        update.accept(whole);
        days.at(sample, update);
        hours.at(sample, update);
        marks.at(sample, update);
    }

    Summary finish(RecordingHeader header) {
        outline.episodes().stream()
                .filter(episode -> episode.kind() == EpisodeKind.PAUSE)
                .forEach(pause -> tally(pause.start(), PeriodTally::pause));
        Summary.Period all = period(whole);
        Map<String, Long> classes = new LinkedHashMap<>();
        for (BeatClass beatClass : BeatClass.values()) {
            classes.put(beatClass.name(), whole.count(beatClass));
        }
        var rhythms = new Rhythms(outline);
        List<Event.Mark> pressed = outline.marks();
        return new Summary(
                VERSION,
                NOTICE,
                header.source(),
                header.simulated(),
                clock.start()
                        .map(start ->
                                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start.truncatedTo(ChronoUnit.SECONDS)))
                        .orElse(null),
                outline.warnings(),
                time(all),
                whole.rates(),
                new Summary.Beats(detected, all.beats(), classes),
                all.afPercent(),
                rhythms.byKind(),
                supraventricular.finish(all.beats()),
                ventricular.finish(all.beats()),
                new Summary.Atria(
                        whole.conductedWaves(),
                        unconducted,
                        all.beatsWithWavePercent(),
                        all.prMillis(),
                        averagedWave.finish(clock)),
                variability.finish(),
                IntStream.range(0, pressed.size())
                        .mapToObj(i -> rhythms.atMark(
                                pressed.get(i), period(marks.tallies().get(i))))
                        .toList(),
                days.tallies().stream().map(this::period).toList(),
                hours.tallies().stream().map(this::period).toList());
    }

    private Summary.Period period(PeriodTally tally) {
        return tally.period(outline.unanalysable(), afOrUnanalysable);
    }

    /** Each sample counts once: as lost, else as lead-off, else as noise, else as analysable. */
    private Summary.Time time(Summary.Period all) {
        long length = outline.length();
        Stretches lost = outline.lostSamples();
        long lostSamples = lost.count(0, length);
        Stretches off =
                outline.during(episode -> episode.kind() == EpisodeKind.LEAD_OFF && Outline.stopsAnalysis(episode));
        long unworn = lost.plus(off).count(0, length);
        return new Summary.Time(
                Figures.rounded(clock.secondsBetween(0, length)),
                seconds(length - unworn),
                all.analysableSeconds(),
                seconds(unworn - lostSamples),
                seconds(outline.unanalysable().count(0, length) - unworn),
                Figures.rounded(lost.spans().stream()
                        .mapToDouble(span -> clock.secondsBetween(span.start(), span.end()))
                        .sum()),
                lostSamples,
                lost.spans().size());
    }

    private double seconds(long samples) {
        return Figures.rounded(clock.seconds(samples));
    }
}
