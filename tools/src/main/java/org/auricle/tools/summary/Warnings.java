package org.auricle.tools.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.jspecify.annotations.Nullable;

/** What a reader should know before trusting the figures. */
final class Warnings {
    private static final String GOOD_PLACEMENT = "good";

    private final Map<String, Event.Notice> firstNotices = new LinkedHashMap<>();
    private final Map<String, Integer> noticeCounts = new HashMap<>();
    private Event.@Nullable Placement placement;
    private String endReason = Event.End.FINISHED;

    void note(Event event) {
        if (event instanceof Event.Notice notice && notice.level() != Event.Notice.Level.INFO) {
            firstNotices.putIfAbsent(notice.code(), notice);
            noticeCounts.merge(notice.code(), 1, Integer::sum);
        } else if (event instanceof Event.Placement check) {
            placement = check;
        } else if (event instanceof Event.End end) {
            endReason = end.reason();
        }
    }

    List<String> texts(Recording recording, Clock clock, long unstoredSamples) throws IOException {
        List<String> texts = new ArrayList<>();
        if (!recording.ended()) {
            texts.add("The recording has no end: it was interrupted, or is still going on.");
        } else if (endReason.equals(Event.End.DISK_FULL)) {
            texts.add("The recording ended early because the disk was full.");
        } else if (endReason.equals(Event.End.FAULT)) {
            texts.add("The recording ended early because of a fault in the device.");
        }
        if (!recording.damage().isEmpty()) {
            texts.add("The journal is damaged in "
                    + Wording.count(recording.damage().size(), "place")
                    + ", first at "
                    + clock.moment(recording.damage().get(0).between().start())
                    + ". Samples and events there are missing.");
        }
        if (unstoredSamples > 0) {
            texts.add("For " + Wording.duration(clock.seconds(unstoredSamples))
                    + " there are events but no waveform, so the findings there cannot be checked.");
        }
        if (clock.isGuessed()) {
            texts.add("The device's clock had not been set, so dates and times of day may be wrong.");
        }
        // The advice on electrodes means nothing for a signal that was played into the simulated chip.
        if (placement != null
                && !placement.verdict().equals(GOOD_PLACEMENT)
                && !recording.header().simulated()) {
            texts.add("Placement check: " + placement.message());
        }
        firstNotices.forEach((code, notice) -> {
            int times = noticeCounts.getOrDefault(code, 1);
            texts.add("Device, " + (times == 1 ? "at " : times + " times from ") + clock.moment(notice.at()) + ": "
                    + notice.message());
        });
        return List.copyOf(texts);
    }
}
