package org.auricle.firmware.cli;

/** A check or a device failed. Commands print the message, which names cause and remedy, and exit with code 1. */
public final class CheckFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CheckFailedException(String message) {
        super(message);
    }

    public CheckFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
