package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextLines;
import org.auricle.tools.text.TextRow;

/**
 * Dalhousie University's text map. Its first line gives the sample interval, the P onset and offset, the QRS onset and
 * offset, the T offset (all in ms) and the number of samples; names follow; then each row is a sample's number, its
 * time, flags, the three limbs and the nodes, in µV.
 */
final class DalhousieFile {
    private static final int HEADER_VALUES = 7;
    private static final int COLUMNS_BEFORE_NODES = 6;
    private static final String NUMBER = "-?\\d+(?:[.,]\\d*)?";
    private static final Pattern HEADER = Pattern.compile("\\s*(?:" + NUMBER + "\\s+){6}\\d+\\s*");
    private static final Pattern FIRST_SAMPLE = Pattern.compile("\\s*[01]\\s+" + NUMBER + "\\s+[01]{4}\\s");

    private DalhousieFile() {}

    /** Whether a text file begins with the header and, within a few lines, a first sample with its flags. */
    static boolean matches(Path path) throws IOException {
        List<String> head = new ArrayList<>();
        try (TextLines lines = TextLines.open(path)) {
            for (String line = lines.next(); line != null && head.size() < 5; line = lines.next()) {
                if (!line.isBlank()) {
                    head.add(line);
                }
            }
        }
        return !head.isEmpty()
                && HEADER.matcher(head.get(0)).matches()
                && head.stream().anyMatch(line -> FIRST_SAMPLE.matcher(line).lookingAt());
    }

    static Readings read(Path path) throws IOException {
        NumberTable table = NumberTable.read(
                path, row -> row.size() > HEADER_VALUES && row.text(2).matches("[01]{4}"));
        if (table.heading().isEmpty()) {
            throw new BadInputException(path + ": lacks the first line of a Dalhousie map; copy the whole file again");
        }
        TextRow header = table.heading().get(0);
        if (header.number(6) != table.rows().size()) {
            throw header.problem("states " + header.text(6) + " samples, but the file has "
                    + table.rows().size() + "; copy the whole file again, or correct the number");
        }
        Readings.Stated stated = new Readings.Stated(
                new Span(header.number(1), header.number(2)),
                new Span(header.number(3), header.number(4)),
                header.number(5));
        double[][] microvolts = table.columns(COLUMNS_BEFORE_NODES, 1);
        return new Readings(
                path, microvolts, 1000 / header.number(0), table.rows().get(0)[1], stated, List.of());
    }
}
