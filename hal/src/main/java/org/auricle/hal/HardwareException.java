package org.auricle.hal;

/** The board or the chip does not work. The message gives the symptom, its likely cause and the remedy. */
public final class HardwareException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HardwareException(String message) {
        super(message);
    }

    public HardwareException(String message, Throwable cause) {
        super(message, cause);
    }
}
