package org.auricle.tools.patient;

/** Receives what the simulated patient really did. Each type of thing arrives in time order. */
public interface TruthListener {
    default void beat(Truth.Beat beat) {}

    default void pWave(Truth.PWave wave) {}

    /** The heart changes to a rhythm, before any beat or P wave of it is told. */
    default void rhythm(Rhythm rhythm, long start) {}
}
