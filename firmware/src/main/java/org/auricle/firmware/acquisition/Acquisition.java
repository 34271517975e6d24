package org.auricle.firmware.acquisition;

import org.auricle.firmware.event.Event.Gap;
import org.auricle.hal.Board;
import org.auricle.hal.Clock;
import org.auricle.hal.HardwareException;
import org.auricle.hal.ads1298.Ads1298;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.ads1298.Frame;
import org.auricle.hal.ads1298.Outcome;

/**
 * Reads the chip one step at a time, and restarts it when it misbehaves. For one thread. While the chip works, a step
 * allocates nothing and waits for nothing but DRDY.
 */
public final class Acquisition {
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** A second of dropped reads is no longer bad luck. */
    private static final int MOST_DROPPED_IN_A_ROW = Ads1298.SAMPLE_RATE;

    private final Ads1298 chip;
    private final ChipSettings settings;
    private final Clock clock;
    private final AcquisitionListener listener;
    private final long sampleLimit;
    private final Button button;
    private final Supervisor supervisor;
    private final SampleCounter counter = new SampleCounter();
    private final Frame frame = new Frame();

    private boolean started;
    private boolean needsRestart;
    private boolean chipAtFault;
    private int droppedInARow;
    private long nextClocksSample;
    private long samples;

    /** Prepares to take at most {@code sampleLimit} samples, lost ones included. */
    public Acquisition(Board board, ChipSettings settings, long sampleLimit, AcquisitionListener listener) {
        this.chip = new Ads1298(board);
        this.settings = settings;
        this.clock = board.clock();
        this.listener = listener;
        this.sampleLimit = sampleLimit;
        this.button = new Button(board.button(), listener);
        this.supervisor = new Supervisor(clock, listener);
    }

    /**
     * Starts the chip, restarts it or reads one frame, whichever is due. No step takes more than 3 s.
     *
     * @return false once the input or the limit has run out
     * @throws HardwareException if the chip does not start at all, or stays out of order for half a minute
     */
    public boolean step() {
        if (!started) {
            startChip();
            counter.startAt(chip.firstEdgeNanos());
            started = true;
            return true;
        }
        Outcome outcome;
        try {
            if (needsRestart) {
                startChip();
            }
            outcome = chip.read(frame);
        } catch (HardwareException e) {
            restartBecause(String.valueOf(e.getMessage()));
            return true;
        }
        switch (outcome) {
            case FRAME -> takeFrame();
            case LATE -> dropFrame();
            case BAD_STATUS -> {
                chipAtFault = true;
                dropFrame();
            }
            case NEEDS_RESTART -> restartBecause(chip.trouble());
            case ENDED -> loseUntil(counter.numberAt(frame.edgeNanos()));
        }
        return outcome != Outcome.ENDED && samples < sampleLimit;
    }

    /** How many samples have been delivered or reported lost. */
    public long samples() {
        return samples;
    }

    /** Powers the chip down. */
    public void stop() {
        chip.stop();
    }

    private void startChip() {
        chip.start(settings).forEach(supervisor::trouble);
        needsRestart = false;
        counter.chipRestarted();
        nextClocksSample = 0;
    }

    private void restartBecause(String trouble) {
        needsRestart = true;
        chipAtFault = true;
        supervisor.troubleOrGiveUp(trouble);
    }

    private void takeFrame() {
        long edgeNanos = frame.edgeNanos();
        long sample = counter.numberAt(edgeNanos);
        counter.pass(sample, edgeNanos);
        loseUntil(sample);
        if (sample >= sampleLimit) {
            return;
        }
        listener.frame(sample, frame.electrodesOff(), frame.codes());
        samples = sample + 1;
        chipAtFault = false;
        droppedInARow = 0;
        supervisor.frameArrived();
        if (sample >= nextClocksSample) {
            nextClocksSample = sample + Ads1298.SAMPLE_RATE;
            long wallMillis = clock.wallMillis();
            listener.clocks(sample, edgeNanos, wallMillis - (clock.nanos() - edgeNanos) / NANOS_PER_MILLI);
        }
        button.poll(sample);
    }

    private void dropFrame() {
        if (++droppedInARow == MOST_DROPPED_IN_A_ROW) {
            droppedInARow = 0;
            supervisor.troubleOrGiveUp("each read ends after the next sample has come; check the processor's load and"
                    + " that spi.hertz is not too low");
        }
    }

    private void loseUntil(long sample) {
        long end = Math.min(sample, sampleLimit);
        if (end > samples) {
            listener.lost(samples, end, chipAtFault ? Gap.CHIP : Gap.OVERRUN);
            samples = end;
        }
    }
}
