package org.auricle.tools.wfdb;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.VoltageUnit;

/** Streams a source into a WFDB record: a header and one signal file beside it. */
public final class WfdbWriter {
    private static final int BLOCK_FRAMES = 4096;
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern(" HH:mm:ss.SSS dd/MM/uuuu", Locale.ROOT);

    private final SignalSource source;
    private final int bits;
    private final double microvoltsPerStep;
    private final int[] firstValues;
    private final int[] sums;
    private long frames;
    private long clipped;

    private WfdbWriter(SignalSource source, int bits, double microvoltsPerStep) {
        this.source = source;
        this.bits = bits;
        this.microvoltsPerStep = microvoltsPerStep;
        firstValues = new int[source.names().size()];
        sums = new int[firstValues.length];
    }

    /**
     * Creates or replaces a record. Samples that are missing or off become invalid samples.
     *
     * @param header the header's path, with or without {@code .hea}
     * @param bits 16, 24 or 32, which is also the number of the format
     * @return how many samples were beyond the format's range, and were clipped
     */
    public static long write(
            Path header, SignalSource source, int bits, double microvoltsPerStep, List<String> comments)
            throws IOException {
        if ((bits != 16 && bits != 24 && bits != 32) || !(microvoltsPerStep > 0)) {
            throw new IllegalArgumentException(bits + " bits, steps of " + microvoltsPerStep + " uV");
        }
        String name = String.valueOf(header.getFileName()).replaceFirst("\\.hea$", "");
        requireRecordName(header, name);
        WfdbWriter writer = new WfdbWriter(source, bits, microvoltsPerStep);
        try (OutputStream out = Files.newOutputStream(header.resolveSibling(name + ".dat"))) {
            writer.writeSamples(out);
        }
        Files.writeString(header.resolveSibling(name + Header.SUFFIX), writer.header(name, comments));
        return writer.clipped;
    }

    /** Refuses a name that a header could not state; the message begins with {@code header}. */
    public static void requireRecordName(Path header, String name) {
        if (!name.matches("[\\w-]+")) {
            throw new BadInputException(
                    header + ": a WFDB record's name may hold only letters, digits, _ and -; choose another");
        }
    }

    private void writeSamples(OutputStream out) throws IOException {
        double[][] block = new double[sums.length][BLOCK_FRAMES];
        byte[] bytes = new byte[sums.length * BLOCK_FRAMES * bits / Byte.SIZE];
        for (int count = source.read(block); count > 0; count = source.read(block)) {
            int length = 0;
            for (int frame = 0; frame < count; frame++, frames++) {
                for (int signal = 0; signal < sums.length; signal++) {
                    int value = stored(block[signal][frame]);
                    sums[signal] += value;
                    if (frames == 0) {
                        firstValues[signal] = value;
                    }
                    for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                        bytes[length++] = (byte) (value >> shift);
                    }
                }
            }
            out.write(bytes, 0, length);
        }
    }

    private int stored(double microvolts) {
        int invalid = -1 << (bits - 1);
        if (!Double.isFinite(microvolts)) {
            return invalid;
        }
        long steps = Math.round(microvolts / microvoltsPerStep);
        long kept = Math.max(invalid + 1, Math.min(~invalid, steps));
        clipped += kept == steps ? 0 : 1;
        return (int) kept;
    }

    private String header(String name, List<String> comments) {
        StringBuilder text =
                new StringBuilder(name + " " + sums.length + " " + plain(source.rateHertz()) + " " + frames);
        text.append(source.start().map(START::format).orElse("")).append('\n');
        String gain = plain(VoltageUnit.MILLIVOLT.microvolts() / microvoltsPerStep);
        for (int signal = 0; signal < sums.length; signal++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%s.dat %d %s(0)/mV %d 0 %d %d 0 %s\n",
                    name,
                    bits,
                    gain,
                    bits,
                    firstValues[signal],
                    (short) sums[signal],
                    oneLine(source.names().get(signal))));
        }
        comments.forEach(comment -> text.append("# ").append(oneLine(comment)).append('\n'));
        return text.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}|\\R", " ");
    }
}
