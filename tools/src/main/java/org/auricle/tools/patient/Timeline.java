package org.auricle.tools.patient;

/** A place in a scenario's steps, which repeat without end. Times are in seconds. */
final class Timeline {
    private final Scenario scenario;
    private long number;
    private double start;
    private Step step;

    Timeline(Scenario scenario) {
        this.scenario = scenario;
        step = scenario.step(0);
    }

    Step step() {
        return step;
    }

    double start() {
        return start;
    }

    double end() {
        return start + step.seconds();
    }

    void advance() {
        start = end();
        step = scenario.step(++number);
    }
}
