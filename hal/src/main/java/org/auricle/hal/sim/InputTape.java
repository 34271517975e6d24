package org.auricle.hal.sim;

/** Keeps the analog input in step with time: the heart goes on while the chip is stopped. */
final class InputTape {
    static final int SAMPLE_RATE = 500;

    private final AnalogInput input;
    private final long periodNanos;
    private final double[] microvolts = new double[RegisterFile.CHANNELS];
    private boolean started;
    private int state;
    private long dueNanos;
    private long samples;

    InputTape(AnalogInput input, long periodNanos) {
        this.input = input;
        this.periodNanos = periodNanos;
    }

    boolean hasStarted() {
        return started;
    }

    void startAt(long nanos) {
        started = true;
        dueNanos = nanos;
    }

    /** Drops the samples that no conversion from this time on can be nearest to. */
    void passTo(long nanos) {
        while (started && !hasEnded() && dueNanos + periodNanos / 2 < nanos) {
            pull(dueNanos);
        }
    }

    /** Moves to the sample nearest to a conversion, and returns what {@link AnalogInput#next} said of it. */
    int sampleAt(long nanos) {
        passTo(nanos);
        if (!hasEnded() && dueNanos - periodNanos / 2 < nanos) {
            pull(nanos);
        }
        return state;
    }

    double[] microvolts() {
        return microvolts;
    }

    boolean hasEnded() {
        return state == AnalogInput.END;
    }

    /** When the next sample is due or, at the end, would have been. */
    long dueNanos() {
        return dueNanos;
    }

    long samples() {
        return samples;
    }

    private void pull(long nanos) {
        state = input.next(microvolts);
        dueNanos = nanos;
        if (!hasEnded()) {
            samples++;
            dueNanos += periodNanos;
        }
    }
}
