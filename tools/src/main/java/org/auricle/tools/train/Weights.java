package org.auricle.tools.train;

import org.auricle.dsp.learn.Model;

/**
 * How much an example counts. A patient with thousands of like beats must not outweigh many patients with a few, a
 * simulated patient counts for less than a real one, and rare answers count for more.
 */
final class Weights {
    static final float TELLING = 4;

    private Weights() {}

    /** Takes the numbers of noes and of yeses that the example's tape has. */
    static float of(Model model, String set, boolean yes, int[] counts) {
        int alike = counts[yes ? 1 : 0];
        int all = counts[0] + counts[1];
        boolean simulated = set.equals(Syllabus.SIMULATED);
        boolean handHeld = set.equals("cinc2017");
        double weight =
                switch (model) {
                    case QRS_SHAPE, QRS -> 1;
                    case VENTRICULAR ->
                        (yes ? 1.5 * share(alike, 100) : share(alike, 800)) * (simulated || handHeld ? 0.5 : 1);
                    case FUSION -> (yes ? share(alike, 60) : 1) * (simulated || handHeld ? 0.5 : 1);
                    case SUPRAVENTRICULAR ->
                        (yes ? 2.5 * share(alike, 150) : share(alike, 800)) * (simulated || handHeld ? 0.5 : 1);
                    case NOISE -> (yes ? 2 : 1) * (handHeld ? 0.3 : 1);
                    case P_SHAPE, P ->
                        (yes ? 1.6 : 1) * share(all, 400) * (simulated || handHeld || set.equals("chapman") ? 0.4 : 1);
                    case P_ONSET, P_OFFSET -> share(all, 12) * (set.equals("ludb") ? 1 : 0.15);
                    case AF_INTERVALS, AF -> (yes ? 1.5 : 1) * share(alike, 30) * (simulated ? 0.5 : 1);
                    case FLUTTER -> share(alike, 30);
                };
        return (float) weight;
    }

    /** Up to {@code enough} examples count in full; beyond that their total grows with the square root. */
    private static double share(int count, int enough) {
        return Math.min(1, Math.sqrt((double) enough / count));
    }
}
