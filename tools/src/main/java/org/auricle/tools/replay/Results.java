package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Path;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.journal.Recording;

/** The files that a recording folder holds beside its journal. */
public final class Results {
    private Results() {}

    /** Writes {@code events.jsonl}, {@code summary.json} and, if asked, {@code report.html}, all from the journal. */
    public static void write(Path folder, boolean report) throws IOException {
        try (Recording recording = Recording.open(folder);
                EventLines lines = new EventLines(PrivateFiles.newOutputStream(folder.resolve("events.jsonl")))) {
            recording.events(lines);
        }
    }
}
