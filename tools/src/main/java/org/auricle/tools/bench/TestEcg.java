package org.auricle.tools.bench;

/** An ECG simulator's drawn beat: a triangular QRS complex of 100 ms between half-sine P and T waves. */
record TestEcg(int perMinute, double qrsMillivolts, double tMillivolts, double pMicrovolts) {
    private static final double P_SECONDS = 0.1;
    private static final double PR_SECONDS = 0.16;
    private static final double QRS_SECONDS = 0.1;
    private static final double T_SECONDS = 0.18;
    private static final double QT_SECONDS = 0.35;

    /** In a cycle shorter than this all waves shrink, to fit. */
    private static final double ROOMY_CYCLE_SECONDS = 0.6;

    /** A beat of the usual proportions. */
    static TestEcg normal(int perMinute, double qrsMillivolts) {
        return new TestEcg(perMinute, qrsMillivolts, 0.25 * qrsMillivolts, 120 * qrsMillivolts);
    }

    String describe() {
        return "ECG at " + perMinute + " a minute, R wave " + Figures.plain(qrsMillivolts) + " mV";
    }

    Generator generator() {
        return Generator.of(this::microvolts);
    }

    private double microvolts(double seconds) {
        double cycle = 60.0 / perMinute;
        double shrink = Math.min(1, cycle / ROOMY_CYCLE_SECONDS);
        double time = seconds % cycle;
        double sinceQrs = time - shrink * PR_SECONDS;
        double qrs = Math.max(0, 1 - Math.abs(2 * sinceQrs / (Math.sqrt(shrink) * QRS_SECONDS) - 1));
        return pMicrovolts * dome(time / shrink / P_SECONDS)
                + 1000 * qrsMillivolts * qrs
                + 1000 * tMillivolts * dome((sinceQrs / shrink - QT_SECONDS) / T_SECONDS + 1);
    }

    private static double dome(double fraction) {
        return fraction > 0 && fraction < 1 ? Math.sin(Math.PI * fraction) : 0;
    }
}
