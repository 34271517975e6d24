package org.auricle.tools.export;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.auricle.config.BadInputException;
import org.auricle.dsp.Signals;
import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.journal.Damage;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.firmware.journal.TimeBase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code auricle export}. */
@Command(name = "export", description = "Write a recording, or a part of it, as BDF+, EDF+, WFDB, CSV or JSON events.")
public final class ExportCommand implements Callable<Integer> {
    private static final int MOST_DAMAGE_WARNINGS = 10;

    /** A time axis that ends further from the truth than this deserves a warning. */
    private static final double TOLERATED_DRIFT_SECONDS = 5;

    private enum Format {
        BDF,
        EDF,
        WFDB,
        CSV,
        EVENTS
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The recording folder. It may still be recording.")
    private Path folder = Path.of("");

    @Option(
            names = "--format",
            required = true,
            paramLabel = "F",
            description = "bdf (lossless), edf, wfdb, csv or events.")
    private Format format = Format.BDF;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write, or - for standard output. For wfdb, the record: NAME.hea, .dat and .atr.")
    private Path out = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "TIME",
            converter = RecordingTime.class,
            description = "Start here, in seconds or H:MM:SS from the first sample.")
    private long from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            converter = RecordingTime.class,
            description = "Stop before this time.")
    private long to = Long.MAX_VALUE;

    @Option(
            names = "--signals",
            paramLabel = "SET",
            description =
                    "pair (P and R; the default for csv), leads (all recorded leads; for edf and wfdb), channels (the"
                            + " chip's own; for bdf), or analysed (P and R filtered, and the atrial residual).")
    private @Nullable SignalSet signals;

    @Option(
            names = "--true-rate",
            description = "State the chip's measured sample rate in place of the nominal 500 Hz.")
    private boolean trueRate;

    @Option(names = "--overwrite", description = "Replace files that exist.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        if (format == Format.EVENTS && (signals != null || trueRate)) {
            throw new BadInputException("--signals and --true-rate do not apply to --format events. Leave them out.");
        }
        try (Recording recording = Recording.open(folder)) {
            Part part = part(recording);
            if (isStream()) {
                stream(part);
            } else {
                save(part);
            }
            warnOfDamage(recording.damage());
            warnOfTime(part);
        }
        return 0;
    }

    private Part part(Recording recording) throws IOException {
        var span = new Span(from, Math.min(to, recording.length()));
        if (to <= from) {
            throw new BadInputException("--to must come after --from.");
        }
        if (span.samples() <= 0 && (from > 0 || format != Format.EVENTS)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: the recording ends at %.3f s, so there is nothing to export%s.",
                    folder,
                    (double) recording.length() / Signals.SAMPLE_RATE,
                    from > 0 ? ". Give an earlier --from" : " yet"));
        }
        double rate = trueRate ? Math.rint(recording.timeBase().rateHertz() * 1e6) / 1e6 : Signals.SAMPLE_RATE;
        return new Part(recording, span, rate);
    }

    /** Whether the output is a pipe or a device, which must be written to and never replaced. */
    private boolean isStream() {
        return isStandardOutput() || (Files.exists(out) && !Files.isRegularFile(out) && !Files.isDirectory(out));
    }

    private boolean isStandardOutput() {
        return out.toString().equals("-") || out.toString().equals("/dev/stdout");
    }

    private void stream(Part part) throws IOException {
        if (format == Format.WFDB) {
            throw new BadInputException(
                    out + ": a WFDB record is three files, so it cannot go to a pipe. Give --out a name.");
        }
        try (OutputStream stream = new BufferedOutputStream(
                isStandardOutput()
                        ? new FileOutputStream(FileDescriptor.out)
                        : Files.newOutputStream(out, StandardOpenOption.WRITE))) {
            write(part, stream);
        }
    }

    private void save(Part part) throws IOException {
        List<Path> files = format == Format.WFDB && !Files.isDirectory(out) ? WfdbExport.files(out) : List.of(out);
        try (var destination = new Destination(files, overwrite)) {
            if (format == Format.WFDB) {
                WfdbExport.write(part, signalsOr(SignalSet.LEADS), destination.draft(files.get(0)));
            } else {
                try (OutputStream stream = destination.open(out)) {
                    write(part, stream);
                }
            }
            destination.commit();
        }
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Wrote %s: %.3f to %.3f s of %s%n",
                        files.stream().map(Path::toString).collect(Collectors.joining(", ")),
                        part.offsetSeconds(),
                        (double) part.span().end() / Signals.SAMPLE_RATE,
                        folder)
                .flush();
    }

    private void write(Part part, OutputStream stream) throws IOException {
        switch (format) {
            case BDF -> new EdfExport(part, signalsOr(SignalSet.CHANNELS), 24, this::warn).writeTo(stream);
            case EDF -> new EdfExport(part, signalsOr(SignalSet.LEADS), 16, this::warn).writeTo(stream);
            case CSV -> CsvExport.write(part, signalsOr(SignalSet.PAIR), stream);
            case EVENTS -> EventExport.write(part, stream);
            case WFDB -> throw new IllegalStateException("a WFDB record is not one stream");
        }
    }

    private SignalSet signalsOr(SignalSet usual) {
        return signals == null ? usual : signals;
    }

    private void warnOfDamage(List<Damage> damage) {
        damage.stream().limit(MOST_DAMAGE_WARNINGS).map(Damage::describe).forEach(this::warn);
        if (damage.size() > MOST_DAMAGE_WARNINGS) {
            warn(folder + ": is damaged in " + (damage.size() - MOST_DAMAGE_WARNINGS) + " more places.");
        }
    }

    private void warnOfTime(Part part) throws IOException {
        if (format == Format.EVENTS) {
            return;
        }
        TimeBase time = part.recording().timeBase();
        Span span = part.span();
        double drift =
                time.elapsedSeconds(span.end()) - time.elapsedSeconds(span.start()) - span.samples() / part.rateHertz();
        if (Math.abs(drift) > TOLERATED_DRIFT_SECONDS) {
            warn(String.format(
                    Locale.ROOT,
                    "%s: by its end, the file's time is %.0f s %s true time. %s",
                    out,
                    Math.abs(drift),
                    drift > 0 ? "behind" : "ahead of",
                    trueRate
                            ? "Export shorter parts, divided at any restart."
                            : "Add --true-rate, or export shorter parts."));
        }
        if (format != Format.CSV && part.start().isPresent() && !time.wallTimeTrusted(span.start())) {
            warn(out + ": the device's clock was not set, so the start time is a guess.");
        }
    }

    private void warn(String message) {
        Commands.warn(spec, message);
    }
}
