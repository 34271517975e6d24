package org.auricle.hal.sim;

import org.auricle.hal.EdgeSource;

/** DRDY as the reading thread meets it, with the faults that hold that thread up. */
final class DataReadyLine implements EdgeSource {
    private static final long GLITCH_DELAY_NANOS = 500_000;

    /** A stall passes in steps, so that one without an end still meets the end of the input. */
    private static final long STALL_STEP_NANOS = 1_000_000_000;

    private final SimulatedChip chip;
    private final InputTape tape;
    private final FaultSchedule faults;
    private final SimulatedClock clock;
    private final long byteNanos;
    private long edgeNanos;
    private boolean glitchFollows;

    DataReadyLine(SimulatedChip chip, InputTape tape, FaultSchedule faults, SimulatedClock clock, long byteNanos) {
        this.chip = chip;
        this.tape = tape;
        this.faults = faults;
        this.clock = clock;
        this.byteNanos = byteNanos;
    }

    @Override
    public Wait await(long timeoutNanos) {
        if (glitchFollows) {
            glitchFollows = false;
            edgeNanos += GLITCH_DELAY_NANOS;
            clock.waitUntil(edgeNanos);
            return Wait.EDGE;
        }
        long beginNanos = clock.nanos();
        for (long now = beginNanos; ; now = clock.nanos()) {
            chip.advanceTo(now);
            long wakeNanos;
            if (faults.has(FaultKind.READER_STALL) && !tape.hasEnded()) {
                wakeNanos = Math.min(faults.endNanos(FaultKind.READER_STALL), now + STALL_STEP_NANOS);
            } else {
                long edge = chip.takeEdge();
                if (edge != SimulatedChip.NEVER) {
                    edgeNanos = edge;
                    glitchFollows = faults.has(FaultKind.DRDY_GLITCH);
                    delayReader();
                    return Wait.EDGE;
                }
                if (chip.hasRunOut()) {
                    edgeNanos = tape.dueNanos();
                    return Wait.ENDED;
                }
                // Missing input stands for a reader that was held up, not for a silent chip, so it never times out.
                long deadline = Math.max(beginNanos, chip.lastMissingNanos()) + timeoutNanos;
                if (now >= deadline) {
                    return Wait.TIMEOUT;
                }
                wakeNanos = Math.min(deadline, chip.nextEventNanos());
            }
            if (!clock.waitUntil(wakeNanos)) {
                return Wait.TIMEOUT;
            }
        }
    }

    @Override
    public long edgeNanos() {
        return edgeNanos;
    }

    private void delayReader() {
        long update = chip.nextConversionNanos();
        if (update == SimulatedChip.NEVER) {
            return;
        }
        if (faults.has(FaultKind.MISTIMED_READ)) {
            clock.waitUntil(update - byteNanos);
        } else if (faults.has(FaultKind.LATE_READ)) {
            clock.waitUntil(update - 14 * byteNanos);
        }
    }
}
