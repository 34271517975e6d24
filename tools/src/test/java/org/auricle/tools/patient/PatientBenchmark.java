package org.auricle.tools.patient;

import java.lang.management.ManagementFactory;

/** Prints the CPU time of a simulated frame and of a simulated subject. */
public final class PatientBenchmark {
    private static final int SECONDS = 86_400;
    private static final int SUBJECTS = 229;

    private PatientBenchmark() {}

    public static void main(String[] args) {
        for (String text : new String[] {"demo", "sinus:60", "af:60+wander+mains50+muscle"}) {
            SimulatedPatient patient = new SimulatedPatient(Scenario.parse(text).lasting(SECONDS), 0);
            double[][] block = new double[2][1024];
            long frames = 0;
            long start = cpuNanos();
            for (int count = patient.read(block); count > 0; count = patient.read(block)) {
                frames += count;
            }
            System.out.printf("a day of %s: %.0f ns a two-lead frame%n", text, (double) (cpuNanos() - start) / frames);
        }
        long start = cpuNanos();
        for (int index = 0; index < SUBJECTS; index++) {
            Cohort.subject(1, index);
        }
        System.out.printf("%d maps: %.1f s%n", SUBJECTS, (cpuNanos() - start) / 1e9);
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
