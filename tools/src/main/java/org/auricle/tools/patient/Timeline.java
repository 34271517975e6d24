package org.auricle.tools.patient;

/** A place in a scenario's steps, which repeat without end. Times are in seconds. */
record Timeline(Scenario scenario, long number, double start) {
    Timeline(Scenario scenario) {
        this(scenario, 0, 0);
    }

    Step step() {
        return scenario.step(number);
    }

    double end() {
        return start + step().seconds();
    }

    Timeline next() {
        return new Timeline(scenario, number + 1, end());
    }
}
