package org.auricle.dsp.learn;

import java.util.Locale;

/** The questions that trained trees answer. Each answer may depend on those listed before it. */
public enum Model {
    /** Does this burst look like a QRS complex? */
    QRS_SHAPE,
    /** Given its neighbours, is it one? */
    QRS,
    /** Did the beat start in the ventricles? */
    VENTRICULAR,
    /** Is it a fusion beat? */
    FUSION,
    /** Is it a supraventricular ectopic beat? */
    SUPRAVENTRICULAR,
    /** Is this second too noisy to trust? */
    NOISE,
    /** Are the RR intervals around this beat those of AF? */
    AF_INTERVALS,
    /** Does this hump look like a P wave? */
    P_SHAPE,
    /** Given its neighbours, is it one? */
    P,
    /** How many ticks before its peak does the P wave begin? */
    P_ONSET,
    /** How many ticks after its peak does it end? */
    P_OFFSET,
    /** With the atrial signal as well, is it AF? */
    AF,
    /** Is it atrial flutter? */
    FLUTTER;

    /** Whether the answer is a log of odds and not a number of ticks. */
    public boolean isYesOrNo() {
        return this != P_ONSET && this != P_OFFSET;
    }

    /** The name of the file that holds its trees. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".trees";
    }
}
