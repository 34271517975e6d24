package org.auricle.tools.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.wfdb.WfdbRecord;

/** Tells an input's format, by its content where the name does not settle it. */
final class Formats {
    private Formats() {}

    static SignalFile read(Path path, InputOptions options, Consumer<String> warnings) throws IOException {
        if (WfdbRecord.isRecord(path)) {
            return WfdbRecord.of(path, warnings);
        }
        throw new BadInputException(path + ": is not a WFDB record; check the path");
    }
}
