package org.auricle.tools.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextLines;
import org.jspecify.annotations.Nullable;

/** Reads a header file. A field that is left out takes WFDB's default. */
final class HeaderParser {
    private static final int MOST_SIGNALS = 1024;
    private static final int MOST_SEGMENTS = 100_000;
    private static final int MOST_SAMPLES_PER_FRAME = 1024;
    private static final int MOST_SKEW_FRAMES = 1_000_000;
    private static final int MOST_COMMENTS = 10_000;
    private static final long MOST_FRAMES = 1L << 40;
    private static final String DEFAULT_RATE = "250";
    private static final double DEFAULT_GAIN = 200;

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern FORMAT = Pattern.compile("(\\d+)(?:[xX](\\d+))?(?::(\\d+))?(?:\\+(\\d+))?");
    private static final Pattern GAIN = Pattern.compile("([^(/]+)(?:\\(([^)]*)\\))?(?:/(.*))?");
    private static final Pattern START =
            Pattern.compile("(?:(?:(\\d{1,2}):)?(\\d{1,2}):)?(\\d{1,2}(?:\\.\\d*)?) (\\d{1,2})/(\\d{1,2})/(\\d{4})");

    private final Path path;
    private final TextLines lines;
    private final List<String> comments = new ArrayList<>();

    private HeaderParser(Path path, TextLines lines) {
        this.path = path;
        this.lines = lines;
    }

    static Header parse(Path path) throws IOException {
        try (TextLines lines = TextLines.open(path)) {
            return new HeaderParser(path, lines).header();
        }
    }

    private Header header() throws IOException {
        String first = nextLine();
        if (first == null) {
            throw new BadInputException(path + ": the header is empty; copy the record again");
        }
        String[] fields = SPACES.split(first, -1);
        int slash = fields[0].indexOf('/');
        long segmentCount =
                slash < 0 ? 0 : whole(fields[0].substring(slash + 1), "number of segments", 1, MOST_SEGMENTS);
        long signalCount = whole(field(fields, 1, ""), "number of signals", 0, MOST_SIGNALS);
        double rate = decimal(field(fields, 2, DEFAULT_RATE).replaceFirst("/.*", ""), "sampling rate");
        if (rate <= 0) {
            throw problem("the sampling rate must be above 0");
        }
        long frames = whole(field(fields, 3, "0"), "number of samples", 0, MOST_FRAMES);
        List<SignalSpec> signals = new ArrayList<>();
        List<Header.Part> segments = new ArrayList<>();
        long expected = segmentCount > 0 ? segmentCount : signalCount;
        for (int found = 0; found < expected; found++) {
            String line = nextLine();
            if (line == null) {
                throw new BadInputException(path + ": the header announces " + expected
                        + (segmentCount > 0 ? " segments" : " signals") + " but describes " + found
                        + "; it is cut short, so copy the record again");
            }
            if (segmentCount > 0) {
                segments.add(segment(line));
            } else {
                signals.add(signal(line));
            }
        }
        if (nextLine() != null) {
            throw problem("there are more lines than the " + expected + " that the first announces");
        }
        Optional<LocalDateTime> start = start(field(fields, 4, "") + " " + field(fields, 5, ""));
        return new Header(path, rate, frames, start, signals, segments, List.copyOf(comments));
    }

    private @Nullable String nextLine() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.replace('\u00A0', ' ').strip();
            if (!text.startsWith("#") && !text.isEmpty()) {
                return text;
            }
            if (!text.isEmpty() && comments.size() < MOST_COMMENTS) {
                comments.add(text.substring(1).strip());
            }
        }
        return null;
    }

    private Header.Part segment(String line) {
        String[] fields = SPACES.split(line, -1);
        return new Header.Part(fileName(fields[0]), whole(field(fields, 1, ""), "segment's length", 0, MOST_FRAMES));
    }

    private SignalSpec signal(String line) {
        String[] fields = SPACES.split(line, 9);
        Matcher format = FORMAT.matcher(field(fields, 1, ""));
        Matcher gain = GAIN.matcher(field(fields, 2, "0"));
        if (!format.matches() || !gain.matches()) {
            throw problem("a signal's line must begin with its file, format and gain, such as '100.dat 212 200/mV'");
        }
        double steps = decimal(gain.group(1), "gain");
        String zero = field(fields, 4, "0");
        return new SignalSpec(
                fileName(fields[0]),
                integer(format.group(1), "format"),
                (int) Math.max(1, whole(group(format, 2, "1"), "samples a frame", 0, MOST_SAMPLES_PER_FRAME)),
                (int) whole(group(format, 3, "0"), "skew", 0, MOST_SKEW_FRAMES),
                whole(group(format, 4, "0"), "byte offset", 0, MOST_FRAMES),
                steps == 0 ? DEFAULT_GAIN : steps,
                integer(group(gain, 2, zero), "baseline"),
                group(gain, 3, "mV"),
                integer(field(fields, 5, zero), "initial value"),
                fields.length > 6 ? OptionalInt.of(integer(fields[6], "checksum")) : OptionalInt.empty(),
                field(fields, 8, ""));
    }

    /** A time of day without a date, as most records have, is no start. */
    private static Optional<LocalDateTime> start(String text) {
        Matcher start = START.matcher(text);
        if (!start.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDateTime.of(
                            Integer.parseInt(start.group(6)),
                            Integer.parseInt(start.group(5)),
                            Integer.parseInt(start.group(4)),
                            Integer.parseInt(group(start, 1, "0")),
                            Integer.parseInt(group(start, 2, "0")))
                    .plusNanos(Math.round(Double.parseDouble(start.group(3)) * 1e9)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private String fileName(String name) {
        if (name.startsWith("/") || name.contains("..") || name.chars().anyMatch(c -> c < ' ')) {
            throw problem("'" + name + "' is not a file in the header's folder");
        }
        return name;
    }

    private static String field(String[] fields, int index, String otherwise) {
        return index < fields.length ? fields[index] : otherwise;
    }

    private static String group(Matcher matcher, int index, String otherwise) {
        String text = matcher.group(index);
        return text == null || text.isEmpty() ? otherwise : text;
    }

    private int integer(String text, String what) {
        return (int) whole(text, what, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private long whole(String text, String what, long least, long most) {
        double value = decimal(text, what);
        if (value != Math.rint(value) || value < least || value > most) {
            throw problem("the " + what + " is " + text + ", but must be a whole number from " + least + " to " + most);
        }
        return (long) value;
    }

    private double decimal(String text, String what) {
        if (text.length() > 40 || !DECIMAL.matcher(text).matches()) {
            throw problem("the " + what + " is " + (text.isEmpty() ? "missing" : "not a number"));
        }
        return Double.parseDouble(text);
    }

    private BadInputException problem(String cause) {
        return lines.problem(lines.number(), cause + "; correct the WFDB header or copy the record again");
    }
}
