package org.auricle.dsp;

/** The beat classes of ANSI/AAMI EC57. */
public enum BeatClass {
    /** Normal, or conducted with a bundle branch block. */
    N,
    /** Supraventricular ectopic. */
    S,
    /** Ventricular ectopic. */
    V,
    /** A fusion of a ventricular and a normal beat. */
    F,
    /** Paced, or too disturbed to classify. */
    Q
}
