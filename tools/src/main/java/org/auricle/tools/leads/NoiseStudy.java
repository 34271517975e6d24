package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.replay.Replay;
import org.auricle.tools.score.Tally;

/**
 * Runs leads with the same noise through the simulated chip and the firmware. A P-wave lead goes beside the R-lead, as
 * on the patch, each with its own channel of noise; an R-wave lead goes alone, as on a single-lead monitor.
 */
final class NoiseStudy {
    static final List<Lead> P_LEADS = List.of(Lead.P, Lead.II, Lead.MOD_LEWIS);
    static final List<Lead> R_LEADS = List.of(Lead.R, Lead.CM5);

    private final RecordedNoise noise;
    private final List<Double> levelsMicrovolts;
    private final double seconds;

    NoiseStudy(RecordedNoise noise, List<Double> levelsMicrovolts, double seconds) {
        this.noise = noise;
        this.levelsMicrovolts = levelsMicrovolts;
        this.seconds = seconds;
    }

    /** For each lead, a tally at each level. */
    Map<Lead, List<Tally>> run(BodyMap map, Random random) throws IOException {
        BeatTrain train = new BeatTrain(map, seconds, random);
        double[] rLead = train.signal(Lead.R);
        double[][] stretch = noise.draw(rLead.length, random);
        Map<Lead, List<Tally>> tallies = new LinkedHashMap<>();
        for (Lead lead : Stream.concat(P_LEADS.stream(), R_LEADS.stream()).toList()) {
            Wave wave = P_LEADS.contains(lead) ? Wave.P : Wave.QRS;
            double[] clean = train.signal(lead);
            List<Tally> byLevel = new ArrayList<>();
            for (double level : levelsMicrovolts) {
                double[] first = noisy(clean, level, stretch[0]);
                double[] second = wave == Wave.P ? noisy(rLead, level, stretch[1]) : first;
                byLevel.add(train.score(wave, peaks(wave, first, second)));
            }
            tallies.put(lead, byLevel);
        }
        return tallies;
    }

    private static double[] noisy(double[] signal, double level, double[] noise) {
        double[] sum = new double[signal.length];
        for (int frame = 0; frame < sum.length; frame++) {
            sum[frame] = signal[frame] + level * noise[frame];
        }
        return sum;
    }

    private List<Double> peaks(Wave wave, double[] pLead, double[] rLead) throws IOException {
        List<Double> peaks = new ArrayList<>();
        Path folder = Files.createTempDirectory("auricle-noise");
        try {
            Replay.record(
                    new Tracks(List.of("P", "R"), Signals.SAMPLE_RATE, pLead, rLead), Settings.defaults(), folder);
            try (Recording recording = Recording.open(folder)) {
                recording.events(event -> {
                    if (wave == Wave.P && event instanceof Event.PWave p) {
                        peaks.add((double) p.peak() / Signals.SAMPLE_RATE);
                    } else if (wave == Wave.QRS && event instanceof Event.Beat beat) {
                        peaks.add((double) beat.peak() / Signals.SAMPLE_RATE);
                    }
                });
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return peaks;
    }
}
