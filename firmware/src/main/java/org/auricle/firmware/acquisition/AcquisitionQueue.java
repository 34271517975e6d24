package org.auricle.firmware.acquisition;

import java.util.concurrent.atomic.AtomicLong;
import org.auricle.hal.ads1298.Frame;

/**
 * Carries observations from the acquisition thread to one other thread, without locks or allocation. When it is full it
 * refuses frames at once; the reader sees that as a jump in the sample numbers.
 */
public final class AcquisitionQueue implements AcquisitionListener {
    /** Half a minute of frames, far longer than an SD card stalls. */
    private static final int CAPACITY = 1 << 14;

    /** Slots that frames leave free, so that a press or a trouble gets through a backlog. */
    private static final int RESERVE = 256;

    private enum Kind {
        FRAME,
        LOST,
        CLOCKS,
        SHORT_PRESS,
        LONG_PRESS,
        TROUBLE,
        RECOVERED
    }

    private final int channels;
    private final Kind[] kinds = new Kind[CAPACITY];
    private final long[] numbers = new long[3 * CAPACITY];
    private final String[] texts = new String[CAPACITY];
    private final int[] codes;
    private final int[] readCodes = new int[Frame.CHANNELS];
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();
    private boolean overflowing;

    public AcquisitionQueue(int channels) {
        this.channels = channels;
        codes = new int[channels * CAPACITY];
    }

    /** Whether it is more than half full: a source that can wait should. */
    public boolean isBehind() {
        return size() > CAPACITY / 2;
    }

    /**
     * Hands on everything that is waiting. For the reading thread.
     *
     * @return whether there was anything
     */
    public boolean drainTo(AcquisitionListener listener) {
        long first = read.getPlain();
        long end = written.getAcquire();
        for (long position = first; position < end; position++) {
            deliver(slot(position), listener);
            read.setRelease(position + 1);
        }
        return end > first;
    }

    @Override
    public void frame(long sample, int electrodesOff, int[] frameCodes) {
        if (hasRoomForSignal()) {
            System.arraycopy(frameCodes, 0, codes, slot(written.getPlain()) * channels, channels);
            put(Kind.FRAME, sample, electrodesOff, 0, "");
        }
    }

    @Override
    public void lost(long start, long end, String cause) {
        if (hasRoomForSignal()) {
            put(Kind.LOST, start, end, 0, cause);
        }
    }

    @Override
    public void clocks(long sample, long monotonicNanos, long wallMillis) {
        if (!overflowing) {
            put(Kind.CLOCKS, sample, monotonicNanos, wallMillis, "");
        }
    }

    @Override
    public void shortPress(long sample) {
        put(Kind.SHORT_PRESS, sample, 0, 0, "");
    }

    @Override
    public void longPress() {
        put(Kind.LONG_PRESS, 0, 0, 0, "");
    }

    @Override
    public void trouble(String message) {
        put(Kind.TROUBLE, 0, 0, 0, message);
    }

    @Override
    public void recovered() {
        put(Kind.RECOVERED, 0, 0, 0, "");
    }

    /** Once full it stays shut until half is free: one long gap harms the analysis less than a thousand short ones. */
    private boolean hasRoomForSignal() {
        overflowing = overflowing ? isBehind() : size() >= CAPACITY - RESERVE;
        return !overflowing;
    }

    private long size() {
        return written.getAcquire() - read.getAcquire();
    }

    private static int slot(long position) {
        return (int) (position & (CAPACITY - 1));
    }

    private void put(Kind kind, long first, long second, long third, String text) {
        if (size() == CAPACITY) {
            return;
        }
        long position = written.getPlain();
        int slot = slot(position);
        kinds[slot] = kind;
        numbers[3 * slot] = first;
        numbers[3 * slot + 1] = second;
        numbers[3 * slot + 2] = third;
        texts[slot] = text;
        written.setRelease(position + 1);
    }

    private void deliver(int slot, AcquisitionListener listener) {
        long first = numbers[3 * slot];
        long second = numbers[3 * slot + 1];
        switch (kinds[slot]) {
            case FRAME -> {
                System.arraycopy(codes, slot * channels, readCodes, 0, channels);
                listener.frame(first, (int) second, readCodes);
            }
            case LOST -> listener.lost(first, second, texts[slot]);
            case CLOCKS -> listener.clocks(first, second, numbers[3 * slot + 2]);
            case SHORT_PRESS -> listener.shortPress(first);
            case LONG_PRESS -> listener.longPress();
            case TROUBLE -> listener.trouble(texts[slot]);
            case RECOVERED -> listener.recovered();
        }
    }
}
