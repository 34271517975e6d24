package org.auricle.tools.score;

/** How much later than the reference a wave's boundary was placed, over many waves. */
public record TimingErrors(long count, double sumMillis, double sumOfSquares) {
    /** No wave. */
    public static final TimingErrors NONE = new TimingErrors(0, 0, 0);

    static TimingErrors of(double seconds) {
        double millis = 1000 * seconds;
        return new TimingErrors(1, millis, millis * millis);
    }

    public TimingErrors plus(TimingErrors other) {
        return new TimingErrors(count + other.count, sumMillis + other.sumMillis, sumOfSquares + other.sumOfSquares);
    }

    public double meanMillis() {
        return sumMillis / count;
    }

    /** The sample standard deviation; NaN for fewer than two waves. */
    public double deviationMillis() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, sumOfSquares - sumMillis * meanMillis()) / (count - 1));
    }
}
