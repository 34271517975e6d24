package org.auricle.tools.simulate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.auricle.dsp.Signals;
import org.auricle.tools.patient.Disturbance;
import org.auricle.tools.patient.Rhythm;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.Truth;
import org.auricle.tools.patient.TruthListener;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.AnnotationWriter;

/** Writes the truth as MIT-BIH would have it. As there, nothing is marked while every electrode is off. */
final class TrueAnnotations implements TruthListener {
    private static final int FLUTTER_WAVE = 31;
    private static final int CLEAN = 0;
    private static final int BOTH_NOISY = 3;
    private static final int UNREADABLE = -1;

    private final AnnotationWriter beats;
    private final AnnotationWriter pWaves;
    private final Iterator<Truth.DisturbanceSpan> disturbances;

    /** Start to end of each stretch with every electrode off. */
    private final NavigableMap<Long, Long> unreadable = new TreeMap<>();

    /** The changes of signal quality that are known but not yet due. */
    private final NavigableMap<Long, Annotation> quality = new TreeMap<>();

    private Rhythm rhythm = Rhythm.SINUS;
    private long latestStart = -1;
    private long beatCount;
    private long pWaveCount;

    TrueAnnotations(Scenario scenario, AnnotationWriter beats, AnnotationWriter pWaves) {
        this.beats = beats;
        this.pWaves = pWaves;
        disturbances = scenario.disturbances().iterator();
        scenario.disturbances()
                .filter(span -> span.disturbance() == Disturbance.LEAD_OFF)
                .forEach(span -> unreadable.put(span.start(), span.end()));
    }

    @Override
    public void beat(Truth.Beat beat) {
        if (isReadable(beat.peak())) {
            writeQualityBefore(beat.peak());
            if (rhythm == Rhythm.VENTRICULAR_FLUTTER) {
                write(beats, beat.peak(), FLUTTER_WAVE, "");
            } else {
                write(beats, Annotation.beat(seconds(beat.peak()), beat.beatClass()));
                beatCount++;
            }
        }
    }

    @Override
    public void pWave(Truth.PWave wave) {
        if (isReadable(wave.peak())) {
            write(pWaves, wave.onset(), Annotation.WAVE_ONSET, "");
            write(pWaves, wave.peak(), Annotation.P_WAVE, wave.conducted() ? "" : "not conducted");
            write(pWaves, wave.offset(), Annotation.WAVE_OFFSET, "");
            pWaveCount++;
        }
    }

    @Override
    public void rhythm(Rhythm next, long start) {
        writeQualityBefore(start);
        if (rhythm == Rhythm.VENTRICULAR_FLUTTER) {
            write(beats, start, Annotation.FLUTTER_OFFSET, "");
        }
        rhythm = next;
        write(beats, start, Annotation.RHYTHM, label(next));
        if (next == Rhythm.VENTRICULAR_FLUTTER) {
            write(beats, start, Annotation.FLUTTER_ONSET, "");
        }
    }

    /** Writes what is left, and says how much there was. */
    String finish(long frames) {
        writeQualityBefore(frames);
        return beatCount + " beats, " + pWaveCount + " P waves";
    }

    private static String label(Rhythm rhythm) {
        return switch (rhythm) {
            case SINUS, ATRIAL_ECTOPY, BLOCKED_ATRIAL_ECTOPY, VENTRICULAR_ECTOPY -> "(N";
            case BRADYCARDIA -> "(SBR";
            case TACHYCARDIA -> "(STACH";
            case ATRIAL_BIGEMINY -> "(AB";
            case VENTRICULAR_BIGEMINY -> "(B";
            case AF -> "(AFIB";
            case FLUTTER, FLUTTER_4TO1, FLUTTER_VARIABLE -> "(AFL";
            case SVT -> "(SVTA";
            case VT -> "(VT";
            case VENTRICULAR_FLUTTER -> "(VFL";
            case FIRST_DEGREE_BLOCK -> "(BI";
            case WENCKEBACH, MOBITZ_2 -> "(BII";
            case COMPLETE_BLOCK -> "(B3";
            case PAUSE -> "(ASYS";
        };
    }

    private boolean isReadable(long sample) {
        var span = unreadable.floorEntry(sample);
        return span == null || sample >= span.getValue();
    }

    private void writeQualityBefore(long sample) {
        while (disturbances.hasNext() && latestStart < sample) {
            Truth.DisturbanceSpan span = disturbances.next();
            latestStart = span.start();
            int subtype = isReadable(span.start()) ? BOTH_NOISY : UNREADABLE;
            Annotation before = quality.get(span.start());
            String text = ((before == null ? "" : before.text()) + " "
                            + span.disturbance().label())
                    .strip();
            quality.put(span.start(), new Annotation(seconds(span.start()), Annotation.NOISE, subtype, 0, text));
            quality.put(span.end(), new Annotation(seconds(span.end()), Annotation.NOISE, CLEAN, 0, ""));
        }
        var due = quality.headMap(sample, false);
        due.values().forEach(mark -> write(beats, mark));
        due.clear();
    }

    private static void write(AnnotationWriter writer, long sample, int code, String text) {
        write(writer, new Annotation(seconds(sample), code, text));
    }

    private static void write(AnnotationWriter writer, Annotation mark) {
        try {
            writer.write(mark);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double seconds(long sample) {
        return (double) sample / Signals.SAMPLE_RATE;
    }
}
