package org.auricle.tools.map;

import java.util.Locale;
import org.auricle.config.BadInputException;

/**
 * A map's beat cut to one heart cycle, so that cycles of any lengths join without a step. A cycle opens with a smooth
 * bridge from the level after the T wave to the level before the P wave. P and QRS keep their samples; the ST-T segment
 * is squeezed in time if the cycle is too short for it.
 */
public final class BeatCycle {
    private static final double MARGIN_MILLIS = 20;
    private static final double SHORTEST_BRIDGE_MILLIS = 20;
    private static final double BEFORE_LONE_QRS_MILLIS = 60;

    /** ST-T is about this much shorter at the highest heart rates than at rest. */
    private static final double SHORTEST_STT_SHARE = 0.35;

    private final int length;
    private final int first;
    private final int qrsLast;
    private final int last;
    private final int tail;
    private final int bridge;

    /** Cuts a cycle of the whole number of samples nearest to {@code perMinute}. */
    public BeatCycle(BodyMap map, double perMinute) {
        this(map.name(), map.rateHertz(), map.samples(), map.waves(), perMinute);
    }

    BeatCycle(String name, double rateHertz, int samples, Waves waves, double perMinute) {
        Window p = waves.p();
        int margin = Curves.samples(MARGIN_MILLIS, rateHertz);
        int start = p == null ? waves.qrs().first() - Curves.samples(BEFORE_LONE_QRS_MILLIS, rateHertz) : p.first();
        length = (int) Math.round(60 * rateHertz / perMinute);
        first = Math.max(0, start - margin);
        qrsLast = waves.qrs().last();
        last = Math.min(samples - 1, waves.stt().last() + margin);
        int head = qrsLast - first + 1;
        int fixed = head + Curves.samples(SHORTEST_BRIDGE_MILLIS, rateHertz);
        tail = Math.min(last - qrsLast, length - fixed);
        bridge = length - head - tail;
        double shortestTail = Math.ceil(SHORTEST_STT_SHARE * (last - qrsLast));
        if (tail < shortestTail) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: its beat is too long to repeat %.0f times a minute; give a --heart-rate of at most %.0f",
                    name,
                    perMinute,
                    Math.floor(60 * rateHertz / (fixed + shortestTail))));
        }
    }

    public int length() {
        return length;
    }

    /** Where in the cycle a sample of the P wave or the QRS complex comes. */
    public int position(int mapSample) {
        return bridge + mapSample - first;
    }

    /** One cycle of a signal of the map. */
    public double[] of(double[] signal) {
        double[] cycle = new double[length];
        for (int sample = 0; sample < bridge; sample++) {
            double share = (1 - Math.cos(Math.PI * (sample + 1) / (bridge + 1))) / 2;
            cycle[sample] = signal[last] + share * (signal[first] - signal[last]);
        }
        System.arraycopy(signal, first, cycle, bridge, qrsLast - first + 1);
        for (int sample = 1; sample <= tail; sample++) {
            double at = qrsLast + (double) sample * (last - qrsLast) / tail;
            int below = (int) at;
            double above = signal[Math.min(last, below + 1)];
            cycle[position(qrsLast) + sample] = signal[below] + (at - below) * (above - signal[below]);
        }
        return cycle;
    }
}
