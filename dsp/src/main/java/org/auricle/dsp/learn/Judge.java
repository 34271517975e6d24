package org.auricle.dsp.learn;

/** Answers the models' questions. The trainer puts its own in place of the shipped one, to see what is asked. */
@FunctionalInterface
public interface Judge {
    /** A score of this much is one unit: of the natural log of the odds for a yes, or one tick. */
    int UNIT = 256;

    /** The model's answer for the wave or beat at {@code tick}; above zero is yes. */
    int score(Model model, long tick, Features features);
}
