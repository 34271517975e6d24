package org.auricle.tools.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.auricle.config.BadInputException;

/** ECGSIM's matrix: the numbers of rows and columns as 32-bit integers, then a signal a row as floats, little-endian. */
final class EcgsimFile {
    private static final int HEADER_BYTES = 8;

    private EcgsimFile() {}

    /** Whether the name says so, or the file is as long as its first bytes say. */
    static boolean matches(Path path, byte[] head) throws IOException {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".refecg") || fits(head, Files.size(path));
    }

    static Readings read(Path path, double rateHertz, double microvoltsPerUnit) throws IOException {
        Readings.checkSize(path, Files.size(path) / Float.BYTES);
        byte[] bytes = Files.readAllBytes(path);
        if (!fits(bytes, bytes.length)) {
            throw new BadInputException(path + ": is not as long as the rows and columns that it states, so it is cut"
                    + " short or not a binary ECGSIM matrix; copy the whole file again");
        }
        ByteBuffer matrix = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        double[][] microvolts = new double[matrix.getInt()][matrix.getInt()];
        for (double[] signal : microvolts) {
            for (int sample = 0; sample < signal.length; sample++) {
                signal[sample] = microvoltsPerUnit * matrix.getFloat();
                if (!Double.isFinite(signal[sample])) {
                    throw new BadInputException(path + ": the value at byte " + (matrix.position() - Float.BYTES)
                            + " is not a number; leave out that signal, and its node will be interpolated");
                }
            }
        }
        return new Readings(path, microvolts, rateHertz, 0, null, List.of());
    }

    private static boolean fits(byte[] head, long length) {
        if (head.length < HEADER_BYTES) {
            return false;
        }
        ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        long rows = header.getInt();
        long columns = header.getInt();
        return rows > 0 && columns > 0 && length % Float.BYTES == 0 && rows * columns + 2 == length / Float.BYTES;
    }
}
