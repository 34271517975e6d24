package org.auricle.tools.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.auricle.config.BadInputException;

/**
 * A signal file that exists and can be decoded.
 *
 * @param signals those whose samples it interleaves
 * @param frames how many it holds
 */
record DataFile(Path path, SampleFormat format, List<SignalSpec> signals, long frames) {
    private static final Set<Integer> FLAC_FORMATS = Set.of(508, 516, 524);

    /** Finds the file of one of a header's signals, and checks that it is as long as the header says. */
    static DataFile of(Header header, SignalSpec signal, long statedFrames) throws IOException {
        List<SignalSpec> signals = header.signals().stream()
                .filter(other -> other.file().equals(signal.file()))
                .toList();
        int code = signal.format();
        if (FLAC_FORMATS.contains(code)) {
            throw header.problem("format " + code + " is FLAC, which Auricle does not read;"
                    + " convert the record to format 16 or 24, for example with WFDB's xform");
        }
        SampleFormat format = SampleFormat.of(code)
                .orElseThrow(() -> header.problem(code + " is not a WFDB signal format; correct the header"));
        if (signals.stream().anyMatch(other -> other.format() != code)) {
            throw header.problem("the signals in " + signal.file() + " differ in format; correct the header");
        }
        Path path = header.path().resolveSibling(signal.file());
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw header.problem("its signal file " + signal.file()
                    + " is missing or unreadable; put it in the same folder as the header");
        }
        long bytes = Math.max(0, Files.size(path) - signals.get(0).byteOffset());
        long frames = format.samplesIn(bytes) / frameSamples(signals);
        if (frames == 0) {
            throw new BadInputException(path + ": the signal file is empty; copy the record again");
        }
        if (frames < statedFrames) {
            throw new BadInputException(path + ": holds " + frames + " of the " + statedFrames + " frames that "
                    + header.path().getFileName()
                    + " claims, so it is cut short; copy it again, or correct the length in the header");
        }
        return new DataFile(path, format, signals, frames);
    }

    /** The samples in one frame. */
    int frameSamples() {
        return frameSamples(signals);
    }

    private static int frameSamples(List<SignalSpec> signals) {
        return signals.stream().mapToInt(SignalSpec::samplesPerFrame).sum();
    }
}
