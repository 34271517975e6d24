package org.auricle.tools.score;

import java.util.ArrayList;
import java.util.List;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.wfdb.Annotation;

/** Compares atrial fibrillation by time, by episode and by record. */
final class AfScorer {
    static final String FIBRILLATION = "(AFIB";
    private static final String FLUTTER = "(AFL";

    /** The shortest episode that counts clinically as AF. */
    private static final double EPISODE_SECONDS = 30;

    private AfScorer() {}

    /** As in EC57, calling atrial flutter AF is neither right nor wrong. */
    static Score byTimeAndEpisode(List<Annotation> marks, double seconds, List<Span> found) {
        List<Span> episodes = rhythm(marks, seconds, FIBRILLATION);
        TimeSet real = new TimeSet(episodes);
        TimeSet flutter = new TimeSet(rhythm(marks, seconds, FLUTTER));
        TimeSet called = new TimeSet(found);
        double agreed = real.sharedSeconds(called);
        Tally time = new Tally(
                agreed,
                Math.max(0, real.seconds() - agreed),
                Math.max(0, called.seconds() - agreed - flutter.sharedSeconds(called)));
        Tally longEpisodes = Tally.NONE;
        for (Span episode : episodes) {
            if (episode.seconds() >= EPISODE_SECONDS) {
                longEpisodes = longEpisodes.plus(Tally.of(true, called.sharedSeconds(episode) > 0));
            }
        }
        for (Span call : called.spans()) {
            boolean baseless = real.sharedSeconds(call) + flutter.sharedSeconds(call) == 0;
            longEpisodes = longEpisodes.plus(Tally.of(false, baseless && call.seconds() >= EPISODE_SECONDS));
        }
        return Score.NONE.with("AF_time", time).with("AF_30s", longEpisodes);
    }

    /** A record is AF if half of it is. */
    static Score byRecord(List<Annotation> marks, double seconds, List<Span> found) {
        double real = new TimeSet(rhythm(marks, seconds, FIBRILLATION)).seconds();
        return Score.NONE.with("AF", Tally.of(real >= seconds / 2, new TimeSet(found).seconds() >= seconds / 2));
    }

    private static List<Span> rhythm(List<Annotation> marks, double seconds, String label) {
        List<Annotation> changes =
                marks.stream().filter(mark -> mark.code() == Annotation.RHYTHM).toList();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            if (changes.get(i).text().equals(label)) {
                double end = i + 1 < changes.size() ? changes.get(i + 1).seconds() : seconds;
                spans.add(new Span(changes.get(i).seconds(), end));
            }
        }
        return spans;
    }
}
