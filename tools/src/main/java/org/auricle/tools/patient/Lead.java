package org.auricle.tools.patient;

import static org.auricle.tools.patient.Electrode.LA;
import static org.auricle.tools.patient.Electrode.LL;
import static org.auricle.tools.patient.Electrode.RA;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auricle.tools.torso.Torso;

/** A signal that the simulated patient can give. */
public enum Lead {
    P("P"),
    R("R"),
    /** The electrode on the lower left back, against Wilson's terminal. */
    BACK("back"),
    I("I"),
    II("II"),
    III("III"),
    AVR("aVR"),
    AVL("aVL"),
    AVF("aVF"),
    V1("V1"),
    V2("V2"),
    V3("V3"),
    V4("V4"),
    V5("V5"),
    V6("V6");

    /** The patch's two leads. */
    public static final List<Lead> PATCH = List.of(P, R);

    /** The standard ECG. */
    public static final List<Lead> TWELVE = List.of(I, II, III, AVR, AVL, AVF, V1, V2, V3, V4, V5, V6);

    private final String label;

    Lead(String label) {
        this.label = label;
    }

    /** The signal's name. */
    public String label() {
        return label;
    }

    /** The electrodes that the lead uses, with their weights. */
    Map<Electrode, Double> electrodes() {
        return switch (this) {
            case P -> against(Electrode.P_POSITIVE, Electrode.P_NEGATIVE);
            case R -> against(Electrode.V5, Electrode.V2);
            case BACK -> against(Electrode.BACK, RA, LA, LL);
            case I -> against(LA, RA);
            case II -> against(LL, RA);
            case III -> against(LL, LA);
            case AVR -> against(RA, LA, LL);
            case AVL -> against(LA, RA, LL);
            case AVF -> against(LL, RA, LA);
            case V1, V2, V3, V4, V5, V6 -> against(Electrode.valueOf(label), RA, LA, LL);
        };
    }

    /** The weight of each node of the torso in the lead. */
    double[] nodeWeights() {
        double[] sum = new double[Torso.AVERAGE.surface().nodes().size()];
        electrodes().forEach((electrode, weight) -> {
            double[] weights = Torso.weights(electrode.site());
            for (int node = 0; node < sum.length; node++) {
                sum[node] += weight * weights[node];
            }
        });
        return sum;
    }

    private static Map<Electrode, Double> against(Electrode positive, Electrode... reference) {
        Map<Electrode, Double> weights = new EnumMap<>(Electrode.class);
        weights.put(positive, 1.0);
        for (Electrode electrode : reference) {
            weights.put(electrode, -1.0 / reference.length);
        }
        return weights;
    }
}
