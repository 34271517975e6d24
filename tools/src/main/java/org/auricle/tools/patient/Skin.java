package org.auricle.tools.patient;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.signal.SignalSource;

/** Adds the scenario's disturbances electrode by electrode, so that the leads stay consistent with one another. */
final class Skin {
    private Timeline timeline;
    private final List<Map<Electrode, Double>> leads;
    private final Map<Electrode, Contact> contacts = new EnumMap<>(Electrode.class);
    private final double[] noise = new double[Tracing.BLOCK];
    private long position;

    Skin(Scenario scenario, long seed, Physiology physiology, List<Lead> leads) {
        timeline = new Timeline(scenario);
        this.leads = leads.stream().map(Lead::terms).toList();
        for (Map<Electrode, Double> lead : this.leads) {
            for (Electrode electrode : lead.keySet()) {
                contacts.computeIfAbsent(electrode, unused -> new Contact(electrode, seed, physiology));
            }
        }
    }

    /** The samples left in the present step; at least 1. */
    long unchangedFor() {
        return Truth.sample(timeline.end()) - position;
    }

    /** Disturbs the start of each row, no further than {@link #unchangedFor}. */
    void disturb(double[][] microvolts, int count) {
        Step step = timeline.step();
        contacts.forEach((electrode, contact) -> {
            contact.fill(step, noise, count);
            boolean off = step.detaches(electrode);
            for (int lead = 0; lead < leads.size(); lead++) {
                Double weight = leads.get(lead).get(electrode);
                if (weight != null && off) {
                    Arrays.fill(microvolts[lead], 0, count, SignalSource.LEAD_OFF);
                } else if (weight != null) {
                    add(microvolts[lead], weight, count);
                }
            }
        });
        position += count;
        if (unchangedFor() == 0) {
            timeline = timeline.next();
        }
    }

    private void add(double[] row, double weight, int count) {
        for (int i = 0; i < count; i++) {
            row[i] += weight * noise[i];
        }
    }
}
