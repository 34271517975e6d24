package org.auricle.tools.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.rhythm.IntervalFeatures;
import org.auricle.tools.input.Input;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.WfdbRecord;

/** Examples for the RR-only model from the long AF databases, which have beat times and rhythms but no signals. */
final class IntervalExamples {
    /** One beat in this many is taken; the windows of closer ones would mostly overlap. */
    private static final int EVERY = 48;

    private static final float WEIGHT = 0.5f;

    private IntervalExamples() {}

    static List<Example> of(Corpus corpus) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String set : List.of("afdb-beats", "ltafdb-beats")) {
            for (Path path : corpus.records(set)) {
                WfdbRecord record = WfdbRecord.of(path);
                List<Annotation> marks = record.annotations("atr");
                List<Labels.Mark> beats = Marks.beats(set.equals("afdb-beats") ? record.annotations("qrs") : marks);
                add(beats, marks, corpus.fold(set + Input.name(path)), examples);
            }
        }
        return examples;
    }

    private static void add(List<Labels.Mark> beats, List<Annotation> marks, int fold, List<Example> examples) {
        Spans af = Marks.rhythm(marks, "(AFIB");
        Spans flutter = Marks.rhythm(marks, "(AFL");
        IntervalFeatures intervals = new IntervalFeatures();
        Features features = new Features();
        int reach = IntervalFeatures.REACH;
        for (int beat = reach + 1; beat + reach < beats.size(); beat += EVERY) {
            for (int place = -reach; place <= reach; place++) {
                Labels.Mark end = beats.get(beat + place);
                Labels.Mark start = beats.get(beat + place - 1);
                boolean ventricular = end.beatClass() == BeatClass.V || start.beatClass() == BeatClass.V;
                intervals.set(
                        place, ventricular ? 0 : (int) Math.round((end.time() - start.time()) * Ticks.PER_SECOND));
            }
            features.clear();
            intervals.describe(features);
            double time = beats.get(beat).time();
            if (!flutter.contains(time)) {
                examples.add(new Example(features.toArray(), af.contains(time) ? 1 : 0, WEIGHT, fold));
            }
        }
    }
}
