package org.auricle.tools.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/** What the analysis asked, and which beats it found, while one tape played. */
final class Hearing implements Judge, AnalysisListener {
    static final class Question {
        final double time;
        final int[] features;

        Question(double time, int[] features) {
            this.time = time;
            this.features = features;
        }
    }

    private final Judge judge;
    private final Map<Model, List<Question>> questions = new EnumMap<>(Model.class);
    private final List<Labels.Mark> beats = new ArrayList<>();

    /** Plays a tape, answering as {@code judge} does and keeping the questions of these models. */
    Hearing(Tape tape, Judge judge, List<Model> models) {
        this.judge = judge;
        models.forEach(model -> questions.put(model, new ArrayList<>()));
        tape.play(AnalysisSettings.DEFAULTS, this, this);
    }

    @Override
    public int score(Model model, long tick, Features features) {
        List<Question> asked = questions.get(model);
        if (asked != null && tick >= 0) {
            asked.add(new Question((double) tick / Ticks.PER_SECOND, features.toArray()));
        }
        return judge.score(model, tick, features);
    }

    @Override
    public void beat(long peak, BeatClass beatClass, int widthMillis) {
        beats.add(new Labels.Mark(Tape.seconds(peak), beatClass));
    }

    List<Question> questions(Model model) {
        return questions.getOrDefault(model, List.of());
    }

    List<Labels.Mark> beats() {
        return beats;
    }
}
