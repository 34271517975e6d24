package org.auricle.firmware.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/**
 * Events as payloads: a type, {@code at}, then the fields. Other times are stored as their distance before {@code at},
 * which is short, and names as text, so that no order of constants is part of the format. New fields go at the end.
 */
final class EventCodec {
    private static final int BEAT = 1;
    private static final int P_WAVE = 2;
    private static final int ALERT = 3;
    private static final int EPISODE = 4;
    private static final int AVERAGED_P = 5;
    private static final int QUALITY = 6;
    private static final int GAP = 7;
    private static final int MARK = 8;
    private static final int ELECTRODES = 9;
    private static final int PLACEMENT = 10;
    private static final int NOTICE = 11;
    private static final int CLOCK_TIE = 12;
    private static final int END = 13;

    private EventCodec() {}

    static byte[] encode(Event event) {
        var out = new FieldWriter();
        long at = event.at();
        if (event instanceof Event.Beat beat) {
            out.signed(BEAT, at, at - beat.peak());
            out.text(beat.beatClass().name());
            out.signed(beat.widthMillis());
        } else if (event instanceof Event.PWave wave) {
            out.signed(P_WAVE, at, at - wave.onset(), at - wave.peak(), at - wave.offset());
            out.signed(wave.amplitudeMicrovolts(), wave.prMillis());
        } else if (event instanceof Event.Alert alert) {
            out.signed(ALERT, at);
            out.text(alert.kind().label());
            out.text(alert.detail().label());
            out.signed(at - alert.start());
        } else if (event instanceof Event.Episode episode) {
            out.signed(EPISODE, at);
            out.text(episode.kind().label());
            out.text(episode.detail().label());
            out.signed(
                    at - episode.start(), at - episode.end(), episode.ratePerMinute(), episode.atrialRatePerMinute());
        } else if (event instanceof Event.AveragedP average) {
            out.signed(AVERAGED_P, at, at - average.start(), at - average.end(), average.waves());
            out.signed(average.durationMillis(), average.rmsMicrovolts(), average.prMillis());
            out.unsigned(average.shapeMicrovolts().size());
            average.shapeMicrovolts().forEach(value -> out.signed(value));
        } else if (event instanceof Event.Quality quality) {
            out.signed(
                    QUALITY,
                    at,
                    at - quality.start(),
                    at - quality.end(),
                    quality.pLeadPercent(),
                    quality.rLeadPercent());
        } else {
            encodeDeviceEvent(event, out);
        }
        return out.toBytes();
    }

    private static void encodeDeviceEvent(Event event, FieldWriter out) {
        long at = event.at();
        if (event instanceof Event.Gap gap) {
            out.signed(GAP, at, at - gap.start(), at - gap.end());
            out.text(gap.cause());
        } else if (event instanceof Event.Mark mark) {
            out.signed(MARK, at, at - mark.sample());
            out.text(mark.source());
        } else if (event instanceof Event.Electrodes electrodes) {
            out.signed(ELECTRODES, at, at - electrodes.sample());
            out.unsigned(electrodes.off().size());
            electrodes.off().forEach(out::text);
        } else if (event instanceof Event.Placement placement) {
            out.signed(PLACEMENT, at);
            out.text(placement.verdict());
            out.signed(placement.pRmsMicrovolts());
            out.text(placement.message());
        } else if (event instanceof Event.Notice notice) {
            out.signed(NOTICE, at);
            out.text(notice.level().name());
            out.text(notice.code());
            out.text(notice.message());
        } else if (event instanceof Event.ClockTie tie) {
            ClockReading clocks = tie.clocks();
            out.signed(CLOCK_TIE, at, at - tie.sample(), clocks.boot(), clocks.monotonicNanos());
            out.signed(clocks.wallMillis(), clocks.utcOffsetSeconds(), clocks.wallTrusted() ? 1 : 0);
        } else if (event instanceof Event.End end) {
            out.signed(END, at, at - end.samples());
            out.text(end.reason());
        } else {
            throw new IllegalArgumentException("no stored form for " + event);
        }
    }

    /** Throws {@link IllegalArgumentException} for an event that this version does not know. */
    static Event decode(FieldReader in) {
        int type = in.integer();
        long at = in.signed();
        return switch (type) {
            case BEAT -> new Event.Beat(at, at - in.signed(), BeatClass.valueOf(in.text()), in.integer());
            case P_WAVE ->
                new Event.PWave(at, at - in.signed(), at - in.signed(), at - in.signed(), in.integer(), in.integer());
            case ALERT -> new Event.Alert(at, kind(in.text()), detail(in.text()), at - in.signed());
            case EPISODE ->
                new Event.Episode(
                        at,
                        kind(in.text()),
                        detail(in.text()),
                        at - in.signed(),
                        at - in.signed(),
                        in.integer(),
                        in.integer());
            case AVERAGED_P ->
                new Event.AveragedP(
                        at,
                        at - in.signed(),
                        at - in.signed(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        integers(in));
            case QUALITY -> new Event.Quality(at, at - in.signed(), at - in.signed(), in.integer(), in.integer());
            case GAP -> new Event.Gap(at, at - in.signed(), at - in.signed(), in.text());
            case MARK -> new Event.Mark(at, at - in.signed(), in.text());
            case ELECTRODES -> new Event.Electrodes(at, at - in.signed(), texts(in));
            case PLACEMENT -> new Event.Placement(at, in.text(), in.integer(), in.text());
            case NOTICE -> new Event.Notice(at, Event.Notice.Level.valueOf(in.text()), in.text(), in.text());
            case CLOCK_TIE ->
                new Event.ClockTie(
                        at,
                        at - in.signed(),
                        new ClockReading(in.signed(), in.signed(), in.signed(), in.integer(), in.signed() != 0));
            case END -> new Event.End(at, at - in.signed(), in.text());
            default -> throw new IllegalArgumentException("unknown event type " + type);
        };
    }

    private static EpisodeKind kind(String label) {
        return Arrays.stream(EpisodeKind.values())
                .filter(kind -> kind.label().equals(label))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("unknown kind " + label));
    }

    /** An unknown variety of a known kind is still an episode of that kind. */
    private static EpisodeDetail detail(String label) {
        return Arrays.stream(EpisodeDetail.values())
                .filter(detail -> detail.label().equals(label))
                .findAny()
                .orElse(EpisodeDetail.NONE);
    }

    private static List<Integer> integers(FieldReader in) {
        List<Integer> values = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            values.add(in.integer());
        }
        return values;
    }

    private static List<String> texts(FieldReader in) {
        List<String> values = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            values.add(in.text());
        }
        return values;
    }
}
