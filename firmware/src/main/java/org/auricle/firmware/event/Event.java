package org.auricle.firmware.event;

import java.util.List;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;

/**
 * Something that the device reports. Times are sample numbers with all filter delay removed, and an {@code end} is the
 * first sample after. Later versions add types: ignore those you do not know.
 */
public sealed interface Event {
    /** The newest sample seen when the event was emitted. */
    long at();

    /** Whether a link sends it ahead of any backlog. */
    default boolean urgent() {
        return this instanceof Alert
                || this instanceof Notice
                || this instanceof Electrodes
                || this instanceof Placement;
    }

    /** A heartbeat, at its R peak. */
    record Beat(long at, long peak, BeatClass beatClass, int widthMillis) implements Event {}

    /** A P wave; see {@link AnalysisListener#pWave}. */
    record PWave(long at, long onset, long peak, long offset, int amplitudeMicrovolts, int prMillis) implements Event {
        /** Whether a beat followed, and so whether there is a PR interval. */
        public boolean conducted() {
            return prMillis != AnalysisListener.NOT_CONDUCTED;
        }
    }

    /** An episode is known to have begun. */
    record Alert(long at, EpisodeKind kind, EpisodeDetail detail, long start) implements Event {}

    /** An episode is over. A rate of 0 was not measured. */
    record Episode(
            long at,
            EpisodeKind kind,
            EpisodeDetail detail,
            long start,
            long end,
            int ratePerMinute,
            int atrialRatePerMinute)
            implements Event {}

    /** The signal-averaged P wave of one minute; see {@link AnalysisListener#averagedP}. */
    record AveragedP(
            long at,
            long start,
            long end,
            int waves,
            int durationMillis,
            int rmsMicrovolts,
            int prMillis,
            List<Integer> shapeMicrovolts)
            implements Event {
        public AveragedP {
            shapeMicrovolts = List.copyOf(shapeMicrovolts);
        }
    }

    /** Each lead's signal quality, from 0 (off or unusable) to 100 (clean). */
    record Quality(long at, long start, long end, int pLeadPercent, int rLeadPercent) implements Event {}

    /** Lost samples. */
    record Gap(long at, long start, long end, String cause) implements Event {
        /** The next sample came before this one was read. */
        public static final String OVERRUN = "overrun";

        /** Analysis or storage fell so far behind that the queue was full. */
        public static final String STORAGE = "storage";

        /** The chip was silent, sent bad frames or had to be started again. */
        public static final String CHIP = "chip";

        /** The replayed input lacks these samples. */
        public static final String INPUT = "input";

        /** The firmware was not running. The length is an estimate. */
        public static final String RESTART = "restart";

        /** How many were lost. */
        public long samples() {
            return end - start;
        }
    }

    /** A moment that the wearer or an observer marked. */
    record Mark(long at, long sample, String source) implements Event {
        public static final String BUTTON = "button";
        public static final String LINK = "link";
    }

    /** From {@code sample} on, these electrodes are off and all others are on. */
    record Electrodes(long at, long sample, List<String> off) implements Event {
        public Electrodes {
            off = List.copyOf(off);
        }
    }

    /** The result of the placement check: a word for programs, the P wave's size (0 if none), and advice for people. */
    record Placement(long at, String verdict, int pRmsMicrovolts, String message) implements Event {}

    /** News of the device itself: a word for programs and a sentence for people. */
    record Notice(long at, Level level, String code, String message) implements Event {
        /** How much it matters. */
        public enum Level {
            INFO,
            WARNING,
            FAULT
        }
    }

    /** What the host's clocks showed when {@code sample} was taken. */
    record ClockTie(long at, long sample, ClockReading clocks) implements Event {}

    /** The recording is over, after {@code samples} samples, lost ones included. */
    record End(long at, long samples, String reason) implements Event {
        /** The input or the planned duration ran out. */
        public static final String FINISHED = "finished";

        /** Someone stopped it. */
        public static final String STOPPED = "stopped";

        public static final String DISK_FULL = "disk-full";

        /** The device could not go on; a {@link Notice} says why. */
        public static final String FAULT = "fault";
    }
}
