package org.auricle.tools.edf;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;

/** Reads a header's fixed-width text fields, in the order in which they are stored. */
final class EdfHeaderParser {
    private static final int MOST_SIGNALS = 1024;
    private static final int LARGEST_FIELD = 99_999_999;
    private static final int UNKNOWN = -1;
    private static final int FIRST_YEAR = 1985;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern TRIPLE = Pattern.compile("(\\d\\d?)\\D+(\\d\\d?)\\D+(\\d\\d?)");

    private final Path path;
    private final InputStream in;

    private EdfHeaderParser(Path path, InputStream in) {
        this.path = path;
        this.in = in;
    }

    static EdfHeader parse(Path path, Consumer<String> warnings) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            return new EdfHeaderParser(path, in).header(warnings);
        }
    }

    private EdfHeader header(Consumer<String> warnings) throws IOException {
        String version = field(8);
        if (!version.equals("0") && !version.endsWith("BIOSEMI")) {
            throw new BadInputException(path + ": does not begin as an EDF or BDF file does; export it again");
        }
        int sampleBytes = version.equals("0") ? 2 : 3;
        field(80); // the patient
        String recording = field(80);
        boolean dateIsHidden = recording.startsWith("Startdate X");
        boolean ownExport = recording.matches("Startdate(?: \\S+){3} Auricle.*");
        Optional<LocalDateTime> start = start(field(8), field(8)).filter(unused -> !dateIsHidden);
        int headerBytes = whole(field(8), "header's size", 0, LARGEST_FIELD);
        boolean discontinuous = field(44).matches("[EB]DF\\+D.*");
        int claimed = whole(field(8), "number of data records", UNKNOWN, LARGEST_FIELD);
        double recordSeconds = number(field(8));
        int count = whole(field(4), "number of signals", 1, MOST_SIGNALS);
        if (headerBytes != EdfHeader.PART_BYTES * (count + 1)) {
            throw damaged("its size of " + headerBytes + " bytes does not fit " + count + " signals");
        }
        List<EdfSignal> signals = signals(count, sampleBytes);
        if (!(recordSeconds > 0) && !signals.stream().allMatch(EdfSignal::isAnnotations)) {
            throw damaged("the duration of a data record must be above 0");
        }
        long recordBytes =
                sampleBytes * signals.stream().mapToLong(EdfSignal::samples).sum();
        long records = records(claimed, Files.size(path) - headerBytes, recordBytes, warnings);
        return new EdfHeader(
                path, sampleBytes, start, discontinuous, ownExport, records, recordSeconds, recordBytes, signals);
    }

    private List<EdfSignal> signals(int count, int sampleBytes) throws IOException {
        List<String> labels = fields(count, 16);
        List<String> transducers = fields(count, 80);
        List<String> units = fields(count, 8);
        List<String> physicalLows = fields(count, 8);
        List<String> physicalHighs = fields(count, 8);
        List<String> digitalLows = fields(count, 8);
        List<String> digitalHighs = fields(count, 8);
        fields(count, 80); // the filters
        List<String> sampleCounts = fields(count, 8);
        fields(count, 32); // reserved
        List<EdfSignal> signals = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < count; i++) {
            double physicalLow = number(physicalLows.get(i));
            double digitalLow = number(digitalLows.get(i));
            double step = (number(physicalHighs.get(i)) - physicalLow) / (number(digitalHighs.get(i)) - digitalLow);
            int samples = whole(sampleCounts.get(i), "number of samples in a data record", 1, LARGEST_FIELD);
            double zero = digitalLow - physicalLow / step;
            signals.add(new EdfSignal(labels.get(i), transducers.get(i), units.get(i), step, zero, samples, offset));
            offset += (long) samples * sampleBytes;
        }
        return signals;
    }

    /** A recorder that was never stopped leaves the number unknown, and may leave half a record. */
    private long records(int claimed, long dataBytes, long recordBytes, Consumer<String> warnings) {
        long stored = dataBytes / recordBytes;
        if (stored < claimed) {
            throw new BadInputException(path + ": holds " + stored + " of the " + claimed
                    + " data records that its header claims, so it is cut short; copy or export it again");
        }
        long records = claimed > 0 ? claimed : stored;
        if (records == 0) {
            throw new BadInputException(path + ": holds no whole data record; copy or export it again");
        }
        if (dataBytes > records * recordBytes) {
            warnings.accept(path + ": " + (dataBytes - records * recordBytes) + " bytes after data record " + records
                    + ", the last, are not read");
        }
        return records;
    }

    private static Optional<LocalDateTime> start(String date, String time) {
        Matcher day = TRIPLE.matcher(date);
        Matcher clock = TRIPLE.matcher(time);
        if (!day.matches() || !clock.matches()) {
            return Optional.empty();
        }
        int year = FIRST_YEAR + Math.floorMod(part(day, 3) - FIRST_YEAR, 100);
        try {
            return Optional.of(
                    LocalDateTime.of(year, part(day, 2), part(day, 1), part(clock, 1), part(clock, 2), part(clock, 3)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int part(Matcher triple, int group) {
        return Integer.parseInt(triple.group(group));
    }

    private List<String> fields(int count, int width) throws IOException {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            fields.add(field(width));
        }
        return fields;
    }

    /** The standard asks for ASCII, but "µV" is met in both UTF-8 and Latin-1. */
    private String field(int width) throws IOException {
        byte[] bytes = in.readNBytes(width);
        if (bytes.length < width) {
            throw new BadInputException(path + ": is cut short inside its header; copy or export it again");
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        return (text.indexOf(0xFFFD) < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1)).trim();
    }

    private static double number(String field) {
        String text = field.replace(',', '.');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private int whole(String field, String what, int least, int most) {
        double value = number(field);
        if (value != Math.rint(value) || value < least || value > most) {
            throw damaged("the " + what + " is '" + field + "', but must be from " + least + " to " + most);
        }
        return (int) value;
    }

    private BadInputException damaged(String cause) {
        return new BadInputException(path + ": the header is damaged: " + cause + "; copy or export the file again");
    }
}
