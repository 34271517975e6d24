package org.auricle.dsp;

/** The variety of an episode, for the kinds that have several. */
public enum EpisodeDetail {
    NONE(""),
    /** AV block: every P wave is conducted, but slowly. */
    LONG_PR("long-pr"),
    /** AV block: some P waves are not conducted. */
    DROPPED_BEATS("dropped-beats"),
    /** AV block: atria and ventricles beat independently. */
    DISSOCIATION("dissociation"),
    /** VT: an oscillation without separate beats. */
    VENTRICULAR_FLUTTER("ventricular-flutter"),
    /** Lead-off: the other lead is still on, and the analysis goes on with it. */
    ONE_LEAD("one-lead");

    private final String label;

    EpisodeDetail(String label) {
        this.label = label;
    }

    /** The name in events and reports; empty for {@link #NONE}. */
    public String label() {
        return label;
    }
}
