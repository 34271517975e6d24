package org.auricle.tools.train;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.device.Wiring;
import org.auricle.tools.score.Findings;
import org.auricle.tools.score.Findings.Beat;
import org.auricle.tools.score.Findings.PWave;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.score.Measure;
import org.auricle.tools.score.Reference;
import org.auricle.tools.score.Score;
import org.auricle.tools.score.Tally;
import org.auricle.tools.score.TimingErrors;

/** Scores each record with the forests that never saw its patient. */
final class CrossValidation {
    private record Trial(String set, Measure measure, boolean atrialEvidence, List<String> tallies) {
        Trial(String set, Measure measure, String... tallies) {
            this(set, measure, true, List.of(tallies));
        }

        Trial onIntervalsAlone() {
            return new Trial(set, measure, false, tallies);
        }
    }

    private static final List<Trial> TRIALS = List.of(
            new Trial("mitdb", Measure.BEATS, "QRS", "V", "S"),
            new Trial("svdb", Measure.BEATS, "QRS", "V", "S"),
            new Trial("nstdb", Measure.BEATS, "QRS", "V"),
            new Trial("mitdb-paced", Measure.BEATS, "QRS"),
            new Trial("mitdb", Measure.P, "P"),
            new Trial("ludb", Measure.P_LUDB, "P"),
            new Trial("qtdb", Measure.P_QTDB, "P"),
            new Trial("mitdb", Measure.AF, "AF_time"),
            new Trial("cpsc2021", Measure.AF, "AF_time"),
            new Trial("cinc2017", Measure.AF_SHORT, "AF"),
            new Trial("aftdb", Measure.AF_SHORT, "AF"));

    private final Path data;
    private final Corpus corpus;
    private final Trainer trainer;
    private final PrintWriter out;

    CrossValidation(Path data, Corpus corpus, Trainer trainer, PrintWriter out) {
        this.data = data;
        this.corpus = corpus;
        this.trainer = trainer;
        this.out = out;
    }

    void print() throws IOException {
        out.printf("%nCross-validated by patient, %d folds: sensitivity / predictivity (F1)%n", Take.FOLDS);
        for (Trial trial : TRIALS) {
            print(trial);
            if (trial.measure == Measure.AF || trial.measure == Measure.AF_SHORT) {
                print(trial.onIntervalsAlone());
            }
        }
    }

    private void print(Trial trial) throws IOException {
        List<Reference> references = Reference.in(data.resolve(trial.set), trial.measure);
        Score score = Parallel.map(
                        references,
                        record -> trial.measure.score(record.marks(), record.seconds(), find(trial, record.name())))
                .stream()
                .reduce(Score.NONE, Score::plus);
        for (String name : trial.tallies) {
            Tally tally = score.tally(name);
            String label = name + (trial.atrialEvidence ? "" : ", RR alone");
            out.printf(
                    Locale.ROOT,
                    "%-12s %-18s %6.2f / %6.2f (%.2f)%n",
                    trial.set,
                    label,
                    tally.sensitivity(),
                    tally.predictivity(),
                    tally.f1());
        }
        for (String edge : trial.measure == Measure.P_LUDB ? List.of("onset", "offset") : List.<String>of()) {
            TimingErrors errors = score.timing(edge);
            out.printf(
                    Locale.ROOT,
                    "%-12s P %-16s %+6.1f ms, SD %.1f%n",
                    trial.set,
                    edge,
                    errors.meanMillis(),
                    errors.deviationMillis());
        }
        out.flush();
    }

    private Findings find(Trial trial, String name) {
        List<Beat> beats = new ArrayList<>();
        List<PWave> pWaves = new ArrayList<>();
        List<Span> af = new ArrayList<>();
        AnalysisListener listener = new AnalysisListener() {
            @Override
            public void beat(long peak, BeatClass beatClass, int widthMillis) {
                beats.add(new Beat(Tape.seconds(peak), beatClass));
            }

            @Override
            public void pWave(long onset, long peak, long offset, int amplitudeMicrovolts, int prMillis) {
                pWaves.add(new PWave(Tape.seconds(onset), Tape.seconds(peak), Tape.seconds(offset)));
            }

            @Override
            public void episode(
                    EpisodeKind kind, EpisodeDetail detail, long start, long end, int rate, int atrialRate) {
                if (kind == EpisodeKind.AF) {
                    af.add(new Span(Tape.seconds(start), Tape.seconds(end)));
                }
            }
        };
        Take take = corpus.scored(trial.set, name);
        AnalysisSettings settings =
                Wiring.analysis(Settings.defaults().with(Keys.ATRIAL_EVIDENCE, trial.atrialEvidence));
        take.tape().get().play(settings, trainer.without(take.fold()), listener);
        return new Findings(beats, pWaves, af);
    }
}
