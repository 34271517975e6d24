package org.auricle.firmware.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.DiskFullException;
import org.auricle.hal.HardwareException;

/** What the user is told about an exception: one message and an exit code. */
public record Failure(String message, int exitCode) {
    /** The exit code when a check or a device failed. */
    private static final int FAILED = 1;

    /** The exit code for bad usage or input. */
    static final int BAD_INPUT = 2;

    /** Puts an exception into words. */
    public static Failure of(Throwable thrown) {
        String text = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
        if (thrown instanceof CheckFailedException
                || thrown instanceof HardwareException
                || thrown instanceof DiskFullException) {
            return new Failure(text, FAILED);
        }
        Throwable cause = thrown.getCause();
        boolean wrapper = thrown instanceof UncheckedIOException
                || thrown instanceof ExecutionException
                || thrown instanceof CompletionException;
        if (wrapper && cause != null) {
            return of(cause);
        }
        if (thrown instanceof BadInputException) {
            return new Failure(text, BAD_INPUT);
        }
        if (thrown instanceof InvalidPathException) {
            return new Failure(text + ". Check the name, and use a UTF-8 locale for names with accents.", BAD_INPUT);
        }
        if (thrown instanceof IOException && text.contains("No space left")) {
            return new Failure("the disk is full (" + text + "). Free some space or write elsewhere.", FAILED);
        }
        if (thrown instanceof FileSystemException file) {
            return new Failure(file.getFile() + ": " + explain(file), BAD_INPUT);
        }
        if (thrown instanceof IOException) {
            return new Failure(text, FAILED);
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure("out of memory. Allow more, for example with AURICLE_JAVA_OPTS=-Xmx4g.", FAILED);
        }
        return new Failure(
                "a fault in Auricle itself: " + thrown + ". Run again with AURICLE_DEBUG=1 and report what it prints.",
                FAILED);
    }

    private static String explain(FileSystemException thrown) {
        if (thrown instanceof NoSuchFileException) {
            return "no such file or folder. Check the path.";
        }
        if (thrown instanceof AccessDeniedException) {
            return "permission denied. Change its permissions or choose another path.";
        }
        if (thrown instanceof FileAlreadyExistsException || thrown instanceof NotDirectoryException) {
            return "a file of this name is in the way. Move it or choose another path.";
        }
        return Objects.requireNonNullElse(thrown.getReason(), "cannot be used") + ". Choose another path.";
    }
}
