package org.auricle.config;

/**
 * Something the user gave cannot be used. The message names the file or setting, the cause and the remedy; commands
 * print it alone and exit with code 2.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
