package org.auricle.tools.html;

/** The ticks of a plot's axis. */
public final class Axis {
    private Axis() {}

    /** The least step of 1, 2 or 5 times a power of ten that cuts {@code range} into at most {@code parts}. */
    public static double step(double range, int parts) {
        double least = Math.max(range, 1e-9) / parts;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    }
}
