package org.auricle.firmware.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Recording;
import picocli.CommandLine.Option;

/** The {@code --overwrite} option, as a mixin: a recording is never replaced without it. */
public final class OverwriteOption {
    private static final List<String> RESULTS = List.of("events.jsonl", "summary.json", "report.html");

    @Option(names = "--overwrite", description = "Delete the recording that the folder already holds.")
    private boolean overwrite;

    public boolean isGiven() {
        return overwrite;
    }

    /** Makes way for a new recording in {@code folder}, or refuses if one is there and the option was not given. */
    public void prepare(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": a file of this name is in the way. Choose another --out.");
        }
        if (Recording.exists(folder) || RESULTS.stream().map(folder::resolve).anyMatch(Files::exists)) {
            if (!overwrite) {
                throw new BadInputException(
                        folder + ": already holds a recording. Choose another --out, or replace it with --overwrite.");
            }
            clear(folder);
        }
    }

    /** Deletes a recording's journal and results, and leaves all other files. Refuses one that is being written. */
    public static void clear(Path folder) throws IOException {
        JournalWriter.delete(folder);
        for (String name : RESULTS) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }
}
