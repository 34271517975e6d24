package org.auricle.tools.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The named leads, as sums of electrodes. Unipolar leads are against the Mason-Likar central terminal. */
public enum Lead {
    P("P", bipolar(Electrode.P_POS, Electrode.P_NEG)),
    R("R", bipolar(Electrode.V5, Electrode.V2)),
    P2014("P2014", bipolar(Electrode.P2014_POS, Electrode.P2014_NEG)),
    I("I", bipolar(Electrode.LA, Electrode.RA)),
    II("II", bipolar(Electrode.LL, Electrode.RA)),
    III("III", bipolar(Electrode.LL, Electrode.LA)),
    AVR("aVR", unipolar(Electrode.RA, 1.5)),
    AVL("aVL", unipolar(Electrode.LA, 1.5)),
    AVF("aVF", unipolar(Electrode.LL, 1.5)),
    V1("V1", unipolar(Electrode.V1, 1)),
    V2("V2", unipolar(Electrode.V2, 1)),
    V3("V3", unipolar(Electrode.V3, 1)),
    V4("V4", unipolar(Electrode.V4, 1)),
    V5("V5", unipolar(Electrode.V5, 1)),
    V6("V6", unipolar(Electrode.V6, 1)),
    V7("V7", unipolar(Electrode.V7, 1)),
    V8("V8", unipolar(Electrode.V8, 1)),
    V9("V9", unipolar(Electrode.V9, 1)),
    VLC("VLC", unipolar(Electrode.VLC, 1)),
    V1P("V1P", unipolar(Electrode.V1P, 1)),
    V1S("V1S", unipolar(Electrode.V1S, 1)),
    V2RS("V2RS", unipolar(Electrode.V2RS, 1)),
    LEWIS("Lewis", bipolar(Electrode.LEWIS_POS, Electrode.LEWIS_NEG)),
    MOD_LEWIS("ModLewis", bipolar(Electrode.MOD_LEWIS_POS, Electrode.S)),
    ES("ES", bipolar(Electrode.E, Electrode.S)),
    MCL1("MCL1", bipolar(Electrode.V1, Electrode.LA)),
    NEDIOS("Nedios", bipolar(Electrode.NEDIOS_POS, Electrode.NEDIOS_NEG)),
    CM5("CM5", bipolar(Electrode.V5, Electrode.S)),
    CS5("CS5", bipolar(Electrode.V5, Electrode.SUBCLAVIAN)),
    CC5("CC5", bipolar(Electrode.V5, Electrode.V5R)),
    CB5("CB5", bipolar(Electrode.V5, Electrode.SCAPULA)),
    BACK("Back", unipolar(Electrode.BACK, 1)),
    /** The published mix of the eight independent leads that favours the left atrium. */
    LA_MIX("LAmix", mix(List.of(I, II, V1, V2, V3, V4, V5, V6), 0.17, 0.38, -0.34, -0.64, -0.42, -0.15, 0.06, 0.31));

    /** The eight leads from which the rest of the 12-lead ECG follows. */
    public static final List<Lead> INDEPENDENT = List.of(I, II, V1, V2, V3, V4, V5, V6);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable, which its type cannot say.
    private final Map<Electrode, Double> terms;

    Lead(String label, Map<Electrode, Double> terms) {
        this.label = label;
        this.terms = Collections.unmodifiableMap(terms);
    }

    /** The name in output and in lead expressions. */
    public String label() {
        return label;
    }

    /** The weight of each electrode that the lead uses. */
    public Map<Electrode, Double> terms() {
        return terms;
    }

    /** The lead as a sum of nodes, given where each of its electrodes lies. */
    public NodeWeights weights(Map<Electrode, NodeWeights> electrodes) {
        NodeWeights sum = NodeWeights.NONE;
        for (Map.Entry<Electrode, Double> term : terms.entrySet()) {
            sum = sum.plus(term.getValue(), Objects.requireNonNull(electrodes.get(term.getKey())));
        }
        return sum;
    }

    /** Wilson's central terminal, the mean of the limb electrodes. */
    public static NodeWeights centralTerminal(Map<Electrode, NodeWeights> electrodes) {
        NodeWeights sum = NodeWeights.NONE;
        for (Electrode limb : List.of(Electrode.RA, Electrode.LA, Electrode.LL)) {
            sum = sum.plus(1.0 / 3, Objects.requireNonNull(electrodes.get(limb)));
        }
        return sum;
    }

    /** The lead with this label, in any letter case. */
    public static Optional<Lead> labelled(String label) {
        return Arrays.stream(values())
                .filter(lead -> lead.label.equalsIgnoreCase(label))
                .findFirst();
    }

    private static Map<Electrode, Double> bipolar(Electrode positive, Electrode negative) {
        return new EnumMap<>(Map.of(positive, 1.0, negative, -1.0));
    }

    private static Map<Electrode, Double> unipolar(Electrode electrode, double gain) {
        Map<Electrode, Double> terms =
                new EnumMap<>(Map.of(Electrode.RA, -gain / 3, Electrode.LA, -gain / 3, Electrode.LL, -gain / 3));
        terms.merge(electrode, gain, Double::sum);
        return terms;
    }

    private static Map<Electrode, Double> mix(List<Lead> leads, double... weights) {
        Map<Electrode, Double> terms = new EnumMap<>(Electrode.class);
        for (int index = 0; index < weights.length; index++) {
            double weight = weights[index];
            leads.get(index).terms.forEach((electrode, share) -> terms.merge(electrode, weight * share, Double::sum));
        }
        return terms;
    }
}
