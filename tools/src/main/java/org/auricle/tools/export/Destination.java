package org.auricle.tools.export;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.journal.Recording;

/** The files of one export. They are drafted aside and moved into place at the end, so none is ever left half written. */
final class Destination implements Closeable {
    private final List<Path> files;
    private final Path drafts;
    private final Thread onInterrupt = new Thread(this::discardDrafts);

    /** Takes files of one folder, and creates that folder if need be. */
    Destination(List<Path> files, boolean overwrite) throws IOException {
        this.files = files;
        for (Path file : files) {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + ": is a folder. Give --out the name of a file.");
            }
            if (!overwrite && Files.exists(file) && Files.size(file) > 0) {
                throw new BadInputException(file + ": already exists. Choose another name, or add --overwrite.");
            }
        }
        Path folder = files.get(0).toAbsolutePath().resolveSibling("");
        PrivateFiles.createDirectories(folder);
        if (folder.toRealPath().endsWith("journal")
                && Recording.exists(folder.toRealPath().resolve(".."))) {
            throw new BadInputException(files.get(0) + ": is inside a recording's journal. Choose a place outside it.");
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException(files.get(0) + ": its folder cannot be written to. Choose another.");
        }
        drafts = Files.createTempDirectory(folder, ".export-");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        for (Path file : files) {
            // Made here so that they are private whoever writes them.
            PrivateFiles.newOutputStream(draft(file)).close();
        }
    }

    /** Where to write one of the files. */
    Path draft(Path file) {
        return drafts.resolve(file.getFileName());
    }

    OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(draft(file)), 1 << 16);
    }

    void commit() throws IOException {
        for (Path file : files) {
            Files.move(draft(file), file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void discardDrafts() {
        files.forEach(file -> draft(file).toFile().delete());
        drafts.toFile().delete();
    }

    @Override
    public void close() {
        discardDrafts();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }
}
