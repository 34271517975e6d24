package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Path;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.report.Report;
import org.auricle.tools.summary.Summary;

/** The files that a recording folder holds beside its journal. */
public final class Results {
    private Results() {}

    /** Writes {@code events.jsonl}, {@code summary.json} and, if asked, {@code report.html}, all from the journal. */
    public static Summary write(Path folder, boolean report) throws IOException {
        try (Recording recording = Recording.open(folder);
                EventLines lines = new EventLines(PrivateFiles.newOutputStream(folder.resolve("events.jsonl")))) {
            recording.events(lines);
        }
        if (report) {
            return Report.write(folder);
        }
        Summary summary = Summary.of(folder);
        summary.write(folder);
        return summary;
    }
}
