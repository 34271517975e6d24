package org.auricle.firmware.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Creates files and folders that only their owner can read, from their first moment, where the system has such modes. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Creates a folder and any missing parents. Those that exist keep their modes. */
    public static void createDirectories(Path folder) throws IOException {
        // Before Java 19, a link to a folder counts as a file in the way.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, mode(folder, "rwx------"));
        }
    }

    /** Creates a file, or empties one that exists. The stream is not buffered. */
    public static OutputStream newOutputStream(Path file) throws IOException {
        var options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        return Channels.newOutputStream(Files.newByteChannel(file, options, mode(file, "rw-------")));
    }

    /** Creates an empty file that must not exist yet. */
    static void createFile(Path file) throws IOException {
        Files.createFile(file, mode(file, "rw-------"));
    }

    private static FileAttribute<?>[] mode(Path path, String mode) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
