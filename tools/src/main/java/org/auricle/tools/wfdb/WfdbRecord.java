package org.auricle.tools.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;

/** A WFDB record: its header, and the signal and annotation files beside it. Each signal keeps its own rate. */
public final class WfdbRecord implements SignalFile {
    private static final String NO_SIGNALS = "~";

    private final Header header;
    private final List<SignalSpec> signals;
    private final Consumer<String> warnings;

    private WfdbRecord(Header header, Consumer<String> warnings) throws IOException {
        this.header = header;
        this.warnings = warnings;
        Optional<Header.Part> first = header.segments().stream()
                .filter(part -> !part.name().equals(NO_SIGNALS))
                .findFirst();
        signals = first.isPresent() ? headerOf(first.get()).signals() : header.signals();
    }

    /** Reads the header of a record, named with or without {@code .hea}. */
    public static WfdbRecord of(Path record) throws IOException {
        return of(record, warning -> {});
    }

    /** The same, with a listener that hears of wrong checksums. */
    public static WfdbRecord of(Path record, Consumer<String> warnings) throws IOException {
        Path path = isHeader(record) ? record : Path.of(record + Header.SUFFIX);
        return new WfdbRecord(HeaderParser.parse(path), warnings);
    }

    /** Whether a path names a header, or does once {@code .hea} is added. */
    public static boolean isRecord(Path path) {
        return isHeader(path) || (!Files.isRegularFile(path) && Files.isRegularFile(Path.of(path + Header.SUFFIX)));
    }

    private static boolean isHeader(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(Header.SUFFIX);
    }

    /** Frames a second. */
    public double rateHertz() {
        return header.rateHertz();
    }

    /** The length that the header states or, failing that, the signal files have. */
    public double seconds() throws IOException {
        long frames = header.frames();
        if (frames == 0) {
            List<Integer> all = IntStream.range(0, signals.size()).boxed().toList();
            frames = segments(all).stream().mapToLong(Segment::frames).sum();
        }
        return frames / header.rateHertz();
    }

    /** The header's comment lines, without their {@code #}. */
    public List<String> comments() {
        return header.comments();
    }

    /** Whether the record keeps samples in a file of this name. */
    public boolean isStoredIn(String fileName) {
        return signals.stream().anyMatch(signal -> signal.file().equals(fileName));
    }

    /** Reads the annotation file with an extension such as {@code atr}. */
    public List<Annotation> annotations(String extension) throws IOException {
        String path = header.path().toString();
        return AnnotationReader.read(
                Path.of(path.substring(0, path.length() - Header.SUFFIX.length()) + "." + extension), rateHertz());
    }

    @Override
    public List<SignalInfo> signals() {
        return signals.stream().map(signal -> signal.info(rateHertz())).toList();
    }

    @Override
    public SignalSource open(List<Integer> wanted) throws IOException {
        List<SignalSpec> chosen = wanted.stream().map(signals::get).toList();
        if (chosen.stream().mapToInt(SignalSpec::samplesPerFrame).distinct().count() != 1) {
            throw new IllegalArgumentException("signals " + wanted + " do not share one rate");
        }
        return new WfdbSource(header, chosen, segments(wanted), warnings);
    }

    private List<Segment> segments(List<Integer> wanted) throws IOException {
        if (header.segments().isEmpty()) {
            return List.of(Segment.of(header, header.frames(), wanted));
        }
        long total = header.segments().stream().mapToLong(Header.Part::frames).sum();
        if (header.frames() != 0 && header.frames() != total) {
            throw header.problem("it claims " + header.frames() + " frames, but its segments hold " + total
                    + "; correct the header");
        }
        List<Segment> segments = new ArrayList<>();
        for (Header.Part part : header.segments()) {
            if (part.name().equals(NO_SIGNALS)) {
                segments.add(new Segment(part.frames(), true, List.of()));
            } else if (part.frames() > 0) {
                Header own = headerOf(part);
                List<Integer> places =
                        wanted.stream().map(signal -> placeIn(own, signal)).toList();
                segments.add(Segment.of(own, part.frames(), places));
            }
        }
        return segments;
    }

    /** A first segment of no length is a layout, whose signals the others hold by name, in any order or not at all. */
    private int placeIn(Header segment, int signal) {
        SignalSpec wanted = signals.get(signal);
        List<String> names = segment.signals().stream().map(SignalSpec::name).toList();
        boolean samePlace = signal < names.size() && names.get(signal).equals(wanted.name());
        boolean byName = header.segments().get(0).frames() == 0 && !samePlace;
        int place = byName ? names.indexOf(wanted.name()) : signal;
        if (place >= names.size()
                || (place >= 0 && segment.signals().get(place).samplesPerFrame() != wanted.samplesPerFrame())) {
            throw segment.problem("its signals differ from those of the first segment; correct the header");
        }
        return place;
    }

    private Header headerOf(Header.Part part) throws IOException {
        Header own = HeaderParser.parse(header.path().resolveSibling(part.name() + Header.SUFFIX));
        if (!own.segments().isEmpty() || own.rateHertz() != header.rateHertz()) {
            throw own.problem("a segment must have its record's rate and no segments of its own; correct the header");
        }
        return own;
    }
}
