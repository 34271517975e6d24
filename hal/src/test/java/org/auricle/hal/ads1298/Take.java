package org.auricle.hal.ads1298;

import java.util.ArrayList;
import java.util.List;
import org.auricle.hal.Board;

/** Reads a board to its end as the firmware does: numbering frames by their edges, and restarting when told to. */
final class Take {
    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    record Sample(long number, int[] codes, int electrodesOff, long edgeNanos) {}

    final List<Sample> samples = new ArrayList<>();
    final List<String> troubles = new ArrayList<>();
    final long length;

    Take(Board board, ChipSettings settings) {
        this(board, settings, Ads1298.PERIOD_NANOS);
    }

    Take(Board board, ChipSettings settings, double periodNanos) {
        Ads1298 chip = new Ads1298(board);
        Frame frame = new Frame();
        troubles.addAll(chip.start(settings));
        long number = 0;
        long edgeNanos = chip.firstEdgeNanos();
        for (Outcome outcome = chip.read(frame); outcome != Outcome.ENDED; outcome = chip.read(frame)) {
            if (outcome == Outcome.FRAME) {
                number += Math.round((double) (frame.edgeNanos() - edgeNanos) / periodNanos);
                edgeNanos = frame.edgeNanos();
                samples.add(new Sample(number, frame.codes().clone(), frame.electrodesOff(), edgeNanos));
            } else if (outcome == Outcome.NEEDS_RESTART) {
                troubles.add(chip.trouble());
                troubles.addAll(chip.start(settings));
            }
        }
        length = number + Math.round((double) (frame.edgeNanos() - edgeNanos) / periodNanos);
    }

    long lost() {
        return length - samples.size();
    }
}
