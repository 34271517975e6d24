package org.auricle.tools.patient;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;

/** The pacemakers and the AV node: decides, a cycle at a time, what is excited when. Times are in seconds. */
final class Heart {
    /** No wave begins earlier than this before {@link #now}. */
    static final double LOOK_BACK_SECONDS = 1;

    private static final double FIRST_P_SECONDS = 0.3;

    /** The shortest RR interval that the AV node lets through. */
    private static final double NODE_REFRACTORY_SECONDS = 0.27;

    /** A ventricular beat runs backward into the AV node and blocks it for this long. */
    private static final double CONCEALMENT_SECONDS = 0.5;

    private static final double LONG_PR_SECONDS = 0.3;

    /** From the start of a flutter cycle to the beat that it causes. */
    private static final double FLUTTER_DELAY_SECONDS = 0.26;

    private final Physiology physiology;
    private Timeline timeline;
    private final Myocardium muscle;
    private final TruthListener truth;
    private final long frames;
    private final Chance chance;
    private final SinusNode sinus;
    private final Fibrillation rightAtrium;
    private final Fibrillation leftAtrium;

    /** When the atria are next excited. */
    private double now = FIRST_P_SECONDS;

    /** When a ventricular or junctional pacemaker next fires, in the rhythms that have one. */
    private double nextVentricular;

    private double nodeBlockedUntil;
    private long rhythmStart;

    /** The cycles left before the rhythm's next special one: an ectopic, dropped or conducted beat. */
    private int countdown;

    /** The beats conducted since the last dropped one. */
    private int conducted;

    Heart(Subject subject, Scenario scenario, long seed, Activity activity, TruthListener truth) {
        this.truth = truth;
        physiology = subject.physiology();
        timeline = new Timeline(scenario);
        muscle = new Myocardium(subject, seed, scenario.seconds(), activity, truth);
        frames = Truth.sample(scenario.seconds());
        chance = new Chance(seed, "rhythm");
        sinus = new SinusNode(physiology, chance);
        rightAtrium = new Fibrillation(Wave.RIGHT_FIBRILLATION, physiology.fibrillationCycle(), chance);
        leftAtrium = new Fibrillation(Wave.LEFT_FIBRILLATION, 0.92 * physiology.fibrillationCycle(), chance);
        truth.rhythm(timeline.step().rhythm(), 0);
        begin(Rhythm.SINUS);
        aimSinus();
    }

    /** Plays on until every wave that begins before a time has been given. */
    void playTo(double time) {
        while (now - LOOK_BACK_SECONDS < time) {
            if (now >= timeline.end()) {
                nextStep();
            }
            cycle();
        }
    }

    /** Plays to the end and tells what is left. */
    void playAll() {
        playTo((double) frames / Signals.SAMPLE_RATE);
        muscle.tellPWaves(Long.MAX_VALUE);
    }

    private void nextStep() {
        Rhythm before = timeline.step().rhythm();
        timeline = timeline.next();
        Rhythm rhythm = timeline.step().rhythm();
        if (rhythm != before) {
            now += recoverySeconds(before, rhythm);
            double start = begin(before);
            long earliest = Math.max(rhythmStart, muscle.lastPeak());
            rhythmStart = rhythm == Rhythm.PAUSE ? earliest : Math.max(earliest, Truth.sample(start));
            if (rhythmStart < frames) {
                truth.rhythm(rhythm, rhythmStart);
            }
        }
        aimSinus();
    }

    /** A fast atrial rhythm suppresses the sinus node, which is slow to take over. */
    private static double recoverySeconds(Rhythm before, Rhythm after) {
        return drivesAtria(before) && !drivesAtria(after) && after != Rhythm.PAUSE ? 0.55 : 0;
    }

    private static boolean isFlutter(Rhythm rhythm) {
        return rhythm == Rhythm.FLUTTER || rhythm == Rhythm.FLUTTER_4TO1 || rhythm == Rhythm.FLUTTER_VARIABLE;
    }

    private static boolean drivesAtria(Rhythm rhythm) {
        return rhythm == Rhythm.AF || rhythm == Rhythm.SVT || isFlutter(rhythm);
    }

    private void aimSinus() {
        Rhythm rhythm = timeline.step().rhythm();
        boolean otherPacemaker = drivesAtria(rhythm)
                || rhythm == Rhythm.VT
                || rhythm == Rhythm.VENTRICULAR_FLUTTER
                || rhythm == Rhythm.COMPLETE_BLOCK;
        sinus.aimAt(otherPacemaker ? 0 : timeline.step().perMinute());
    }

    /** Sets up the step's rhythm and returns when it starts. Tachycardias start with a premature beat. */
    private double begin(Rhythm before) {
        Rhythm rhythm = timeline.step().rhythm();
        double premature = Math.max(muscle.lastOnset() + 0.44, Math.max(FIRST_P_SECONDS, now - 0.7));
        if (before == Rhythm.PAUSE) {
            premature = now;
        } else if (isFlutter(before) && isFlutter(rhythm)) {
            return now;
        }
        countdown = 3;
        conducted = 0;
        if (drivesAtria(rhythm)) {
            now = premature;
            countdown = 0;
        } else if (rhythm == Rhythm.VT || rhythm == Rhythm.VENTRICULAR_FLUTTER) {
            nextVentricular = premature;
            return Math.min(now, premature);
        } else if (rhythm == Rhythm.COMPLETE_BLOCK) {
            nextVentricular = Math.max(now, muscle.lastOnset() + ownCycle());
        }
        return now;
    }

    private void cycle() {
        switch (timeline.step().rhythm()) {
            case SINUS, BRADYCARDIA, TACHYCARDIA -> sinusBeat(0);
            case ATRIAL_ECTOPY -> atrialEctopy(2, 8);
            case ATRIAL_BIGEMINY -> atrialEctopy(0, 0);
            case BLOCKED_ATRIAL_ECTOPY -> blockedAtrialEctopy();
            case VENTRICULAR_ECTOPY -> ventricularEctopy(2, 7);
            case VENTRICULAR_BIGEMINY -> ventricularEctopy(0, 0);
            case AF -> fibrillation();
            case FLUTTER -> flutter(2, 2);
            case FLUTTER_4TO1 -> flutter(4, 4);
            case FLUTTER_VARIABLE -> flutter(2, 4);
            case SVT -> nodalReentry();
            case VT, VENTRICULAR_FLUTTER, COMPLETE_BLOCK -> dissociation();
            case FIRST_DEGREE_BLOCK -> sinusBeat(LONG_PR_SECONDS - physiology.pr());
            case WENCKEBACH -> secondDegreeBlock(0.17);
            case MOBITZ_2 -> secondDegreeBlock(0);
            case PAUSE -> pause();
        }
    }

    /** Plays one sinus cycle, with the PR interval lengthened by {@code delay}, and returns its length. */
    private double sinusBeat(double delay) {
        double cycle = sinusCycle();
        conduct(Wave.SINUS_P, now, pr(cycle) + delay, BeatClass.N);
        now += cycle;
        return cycle;
    }

    private double sinusCycle() {
        return sinus.cycle(now, muscle.breath(now));
    }

    /** The AV node conducts a little faster at high sinus rates. */
    private double pr(double cycle) {
        double segment = physiology.pr() - physiology.pDuration();
        return physiology.pDuration() + segment * Math.min(1, cycle / 0.75) + 0.0015 * chance.normal();
    }

    private void conduct(Wave wave, double onset, double pr, BeatClass beatClass) {
        if (onset + pr < Math.max(nodeBlockedUntil, muscle.lastOnset() + NODE_REFRACTORY_SECONDS)) {
            muscle.blockedP(wave, onset);
        } else {
            muscle.conductedP(wave, onset, pr, beatClass);
        }
    }

    /** Counts a cycle, and tells whether it is the special one; if so, draws how many ordinary ones follow. */
    private boolean due(int fewest, int most) {
        if (countdown > 0) {
            countdown--;
            return false;
        }
        countdown = chance.count(fewest, most);
        return true;
    }

    private void atrialEctopy(int fewest, int most) {
        double cycle = sinusBeat(0);
        if (due(fewest, most)) {
            boolean varied = most > 0;
            Wave focus = varied && chance.happens(0.35) ? Wave.LEFT_ATRIAL_P : Wave.LOW_ATRIAL_P;
            double onset = now - cycle;
            for (int beats = varied && chance.happens(0.12) ? 2 : 1; beats > 0; beats--) {
                onset += Math.max(0.3, cycle * (varied ? chance.between(0.56, 0.74) : chance.between(0.62, 0.66)));
                conduct(focus, onset, physiology.pr() + 0.01, BeatClass.S);
            }
            now = onset + 1.1 * cycle;
        }
    }

    private void blockedAtrialEctopy() {
        double cycle = sinusBeat(0);
        if (due(4, 9)) {
            double onset = now - cycle + physiology.pr() + physiology.qt(cycle) * chance.between(0.55, 0.7);
            muscle.blockedP(Wave.LOW_ATRIAL_P, onset);
            now = onset + 1.1 * cycle;
        }
    }

    private void ventricularEctopy(int fewest, int most) {
        boolean varied = most > 0;
        if (varied && countdown == 2 && chance.happens(0.1)) {
            double cycle = sinusCycle();
            muscle.fusion(now, pr(cycle));
            now += cycle;
        }
        double cycle = sinusBeat(0);
        if (due(fewest, most)) {
            boolean outflow = !varied || chance.happens(0.7);
            double coupling = Math.sqrt(cycle) * (outflow ? 0.53 : 0.58) + 0.008 * chance.normal();
            double onset = muscle.lastOnset() + Math.min(coupling, 0.8 * cycle);
            muscle.ventricularBeat(onset, outflow);

            // The sinus node is not reset: its next P wave meets a blocked AV node, which makes the pause compensatory.
            muscle.blockedP(Wave.SINUS_P, now);
            now += sinusCycle();
            if (varied && cycle > 0.7 && chance.happens(0.12)) {
                muscle.ventricularBeat(onset + 0.9 * coupling, outflow);
            }
            nodeBlockedUntil = muscle.lastOnset() + Math.min(CONCEALMENT_SECONDS, cycle);
        }
    }

    /** An RR interval is the node's refractory period and a skewed wait, independent of the one before. */
    private void fibrillation() {
        double refractory = Math.max(NODE_REFRACTORY_SECONDS, 0.45 * ownCycle());
        double spread = 0.38;
        double wait = (ownCycle() - refractory) * chance.factor(spread) * Math.exp(-spread * spread / 2);
        double onset = Math.max(now, muscle.lastOnset() + refractory + wait);
        rightAtrium.play(muscle, now, onset + 0.1);
        leftAtrium.play(muscle, now, onset + 0.1);
        muscle.narrowBeat(onset, BeatClass.N);
        now = onset + 0.1;
    }

    private void flutter(int fewest, int most) {
        double cycle = timeline.step().perMinute() > 0 ? ownCycle() : physiology.flutterCycle();
        muscle.atrialCycle(Wave.FLUTTER, now, cycle, 1 + 0.03 * chance.normal(), Turn.NONE);
        if (due(fewest - 1, most - 1)) {
            double jitter = (fewest == most ? 0.002 : 0.012) * chance.normal();
            muscle.narrowBeat(now + FLUTTER_DELAY_SECONDS + jitter, BeatClass.N);
        }
        now += cycle * (1 + 0.006 * chance.normal());
    }

    private void nodalReentry() {
        muscle.narrowBeat(now, BeatClass.S);
        now += ownCycle() * (1 + 0.008 * chance.normal());
    }

    /** The sinus node has the atria, and another pacemaker the ventricles. */
    private void dissociation() {
        Rhythm rhythm = timeline.step().rhythm();
        muscle.blockedP(Wave.SINUS_P, now);
        now += sinusCycle();
        while (nextVentricular < now) {
            double cycle = ownCycle() * (1 + 0.01 * chance.normal());
            switch (rhythm) {
                case VT -> muscle.ventricularBeat(nextVentricular, true);
                case VENTRICULAR_FLUTTER -> muscle.ventricularFlutter(nextVentricular, cycle);
                default -> muscle.narrowBeat(nextVentricular, BeatClass.N);
            }
            nodeBlockedUntil = nextVentricular + CONCEALMENT_SECONDS;
            nextVentricular += cycle;
        }
    }

    /** The PR interval grows toward {@code fatigue} in ever smaller steps, until a beat is dropped. */
    private void secondDegreeBlock(double fatigue) {
        if (due(3, 4)) {
            muscle.blockedP(Wave.SINUS_P, now);
            now += sinusCycle();
            conducted = 0;
        } else {
            sinusBeat(fatigue * (1 - Math.pow(0.5, conducted++)));
        }
    }

    /** Waits out the pause, and leaves the beat that ends it to the next step. */
    private void pause() {
        now = Math.max(now, muscle.lastOnset() + timeline.step().seconds() - physiology.pr());
        now = Math.max(now, timeline.start());
        nextStep();
    }

    /** The cycle of the step's own pacemaker. */
    private double ownCycle() {
        return 60 / timeline.step().perMinute();
    }
}
