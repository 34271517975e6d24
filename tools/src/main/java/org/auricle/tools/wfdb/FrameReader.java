package org.auricle.tools.wfdb;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;

/** Streams the stored integers of one signal file, a frame at a time. */
final class FrameReader implements Closeable {
    private static final int GROUPS_PER_READ = 8192;

    private final SampleFormat format;
    private final InputStream stream;
    private final ByteBuffer bytes;
    private final int[] decoded;
    private final int[] signalOfSlot;
    private final int[] lastValues;
    private int used;
    private int filled;

    FrameReader(DataFile file) throws IOException {
        format = file.format();
        bytes = ByteBuffer.allocate(GROUPS_PER_READ * format.groupBytes()).order(ByteOrder.LITTLE_ENDIAN);
        decoded = new int[GROUPS_PER_READ * format.groupSamples()];
        List<SignalSpec> signals = file.signals();
        lastValues = signals.stream().mapToInt(SignalSpec::initialValue).toArray();
        signalOfSlot = new int[file.frameSamples()];
        int slot = 0;
        for (int signal = 0; signal < signals.size(); signal++) {
            for (int sample = 0; sample < signals.get(signal).samplesPerFrame(); sample++) {
                signalOfSlot[slot++] = signal;
            }
        }
        stream = Files.newInputStream(file.path());
        stream.skipNBytes(signals.get(0).byteOffset());
    }

    /** Reads whole frames into the start of {@code samples}, and returns how many: fewer only at the file's end. */
    int read(int[] samples, int frames) throws IOException {
        int wanted = frames * signalOfSlot.length;
        int count = 0;
        while (count < wanted && (used < filled || refill())) {
            int length = Math.min(wanted - count, filled - used);
            System.arraycopy(decoded, used, samples, count, length);
            used += length;
            count += length;
        }
        if (format == SampleFormat.DIFFERENCES) {
            for (int i = 0; i < count; i++) {
                int signal = signalOfSlot[i % signalOfSlot.length];
                lastValues[signal] += samples[i];
                samples[i] = lastValues[signal];
            }
        }
        return count / signalOfSlot.length;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private boolean refill() throws IOException {
        filled = (int) format.samplesIn(stream.readNBytes(bytes.array(), 0, bytes.capacity()));
        used = 0;
        bytes.clear();
        for (int at = 0; at < filled; at += format.groupSamples()) {
            format.decode(bytes, decoded, at);
        }
        return filled > 0;
    }
}
