package org.auricle.dsp.beat;

import java.util.Arrays;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.qrs.LeadChoice;

/** Clusters beats by shape, and knows which shape is the wearer's normal one. */
final class ShapeLibrary {
    private static final int SHAPES = 16;

    /** Beats this close are of one shape: a correlation of about 0.93, or sizes 45 % apart. */
    private static final int SAME = Fixed.ONE * 7 / 100;

    /** So close that no other shape need be tried. */
    private static final int CERTAIN = SAME / 3;

    /**
     * So close that only a ventricular shape may still claim the beat. Otherwise large atrial waves split a family by
     * their phase, and each part's template learns them.
     */
    private static final int CLOSE = 2 * SAME / 3;

    /** A shape's beats are still being classed and cancelled for this long, so it cannot be given up. */
    private static final int IN_USE = Ticks.of(2500);

    private final Shape[] shapes = new Shape[SHAPES];
    private final CleanLead[] leads;
    private final Outline outline = new Outline();
    private final Average meanInterval = new Average(8);
    private int normal;
    private int current;

    ShapeLibrary(CleanLead[] leads) {
        this.leads = leads;
        Arrays.setAll(shapes, unused -> new Shape());
    }

    /** Gives the beat its shape, moving its centre to fit, and learns from it. */
    void sort(Beat beat) {
        outline.load(leads, beat.tick);
        int best = Integer.MAX_VALUE;
        int shift = 0;
        for (int i = 0; i < SHAPES && best > CERTAIN; i++) {
            int index = (current + i) % SHAPES;
            if (shapes[index].sightings() > 0 && (best > CLOSE || shapes[index].ventricularScore.get() > 0)) {
                int distance = outline.distance(shapes[index], beat.leads);
                // A well-known shape wins a near tie, which keeps a family from splitting.
                distance += shapes[index].sightings() < 8 ? distance / 4 : 0;
                if (distance < best) {
                    best = distance;
                    shift = outline.bestShift();
                    beat.shape = index;
                }
            }
        }
        beat.strangeness = Math.min(best, 2 * Fixed.ONE);
        if (best <= SAME + allowanceForNoise(beat.leads)) {
            beat.tick += shift;
        } else {
            beat.shape = dispensable(beat.tick);
            shapes[beat.shape].clear();
        }
        Shape shape = shapes[beat.shape];
        shape.learn(leads, beat);
        beat.sightings = shape.sightings();
        beat.onset = beat.tick + shape.onset;
        beat.offset = beat.tick + shape.offset;
        beat.peak = beat.tick + shape.peak;
    }

    /** Counts the beat just sorted, whose interval is known by now, towards the choice of the normal shape. */
    void count(Beat beat) {
        for (Shape shape : shapes) {
            shape.lastingCount -= shape.lastingCount >> 10;
            shape.punctualCount -= shape.punctualCount >> 9;
            shape.recentCount -= shape.recentCount >> 4;
        }
        Shape own = of(beat);
        boolean early = 100 * beat.interval < 92 * meanInterval.get();
        own.lastingCount += Shape.BEAT;
        own.recentCount += Shape.BEAT;
        own.punctualCount += early ? Shape.BEAT / 4 : Shape.BEAT;
        if (beat.interval != Beat.UNKNOWN) {
            meanInterval.add(beat.interval);
        }
        for (int i = 0; i < SHAPES; i++) {
            normal = 4 * normality(shapes[i]) > 5 * normality(shapes[normal]) ? i : normal;
            current = shapes[i].recentCount > shapes[current].recentCount ? i : current;
        }
        boolean known = beat.shape == normal && beat.sightings > 1;
        beat.unlikeNormal = known ? beat.strangeness : outline.distance(normal(), beat.leads);
    }

    Shape of(Beat beat) {
        return shapes[beat.shape];
    }

    /** The shape that is common, punctual and narrow. */
    Shape normal() {
        return shapes[normal];
    }

    /** The commonest shape of the last few beats, which follows a change of posture at once. */
    Shape current() {
        return shapes[current];
    }

    private static long normality(Shape shape) {
        long width = Fixed.clamp(shape.width(), Ticks.of(100), Ticks.of(180));
        return ((long) shape.punctualCount << 16) / (width * width * width);
    }

    private static int allowanceForNoise(LeadChoice leads) {
        int noise = leads.blend(
                Fixed.fraction(leads.noise(0), leads.level(0)), Fixed.fraction(leads.noise(1), leads.level(1)));
        return Math.min(SAME, 4 * noise * noise / Fixed.ONE);
    }

    /** The shape with the fewest beats for the time it has been away. */
    private int dispensable(long tick) {
        int choice = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < SHAPES; i++) {
            long away = tick - shapes[i].lastSeen;
            long worth = away < IN_USE || (i == normal && shapes[i].sightings() > 0)
                    ? Long.MAX_VALUE - away
                    : ((long) shapes[i].lastingCount << 16) / (away + Ticks.PER_MINUTE);
            if (worth < least) {
                least = worth;
                choice = i;
            }
        }
        return choice;
    }
}
