package org.auricle.firmware.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.journal.PrivateFiles;
import org.tinylog.configuration.Configuration;

/**
 * Points tinylog at standard error and, if the settings name a folder, at four rolling files of 1 MB. Its writing thread
 * stays off, because that thread's queue has no bound; acquisition never logs.
 */
final class Logging {
    /** The tag of messages that standard error gets in another way. */
    static final String FILE_ONLY = "file";

    private Logging() {}

    /** Has no effect once this process has logged anything. */
    static void configure(Settings settings) throws IOException {
        String folder = settings.get(Keys.LOG_FOLDER);
        if (!folder.isEmpty()) {
            PrivateFiles.createDirectories(Path.of(folder));
            if (!Files.isWritable(Path.of(folder)) || folder.contains("{")) {
                throw new BadInputException(folder + ": the log cannot be written there. Change log.folder.");
            }
        }
        if (Configuration.isFrozen()) {
            return;
        }
        Configuration.set("level", settings.get(Keys.LOG_LEVEL));
        Configuration.set("writer.tag", "-");
        if (!folder.isEmpty()) {
            Configuration.set("writerFile", "rolling file");
            Configuration.set(
                    "writerFile.file", Path.of(folder, "auricle-{count}.log").toString());
            Configuration.set("writerFile.format", "{date: yyyy-MM-dd HH:mm:ss.SSS} {level}: {message}");
            Configuration.set("writerFile.charset", "UTF-8");
            Configuration.set("writerFile.policies", "size: 1mb");
            Configuration.set("writerFile.backups", "3");
        }
    }
}
