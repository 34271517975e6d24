package org.auricle.dsp;

/** What an alert or an episode is about. */
public enum EpisodeKind {
    AF("af"),
    FLUTTER("flutter"),
    SVT("svt"),
    VT("vt"),
    BRADYCARDIA("bradycardia"),
    TACHYCARDIA("tachycardia"),
    PAUSE("pause"),
    AV_BLOCK("av-block"),
    LEAD_OFF("lead-off"),
    NOISE("noise");

    private final String label;

    EpisodeKind(String label) {
        this.label = label;
    }

    /** The name in events and reports. */
    public String label() {
        return label;
    }
}
