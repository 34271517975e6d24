package org.auricle.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auricle.config.Montage.Channel;
import org.auricle.config.Montage.Lead;

/** The shipped profiles. */
final class Profiles {
    private static final Channel P = new Channel("P", "P+", "P-");
    private static final Channel R = new Channel("R", "R+", "R-");
    private static final Channel BACK = new Channel("BACK", "BACK", "P-");

    /** The order of Texas Instruments' evaluation board. */
    private static final List<Channel> TWELVE_LEAD = List.of(
            chest("V6"),
            new Channel("I", "LA", "RA"),
            new Channel("II", "LL", "RA"),
            chest("V2"),
            chest("V3"),
            chest("V4"),
            chest("V5"),
            chest("V1"));

    private static final Mix P_ELECTRODES = new Mix(Map.of("P", 1.0), "the P-lead's electrodes");
    private static final Mix R_ELECTRODES = new Mix(Map.of("R", 1.0), "the R-lead's electrodes");
    private static final Mix BACK_ELECTRODE = new Mix(Map.of("BACK", 1.0), "the back electrode");
    private static final Mix NONE = new Mix(Map.of(), "");
    private static final Mix ESTIMATED_P = new Mix(
            Map.of(
                    "I", -0.267, "II", 1.057, "V1", 0.084, "V2", -0.181, "V3", 0.323, "V4", 0.417, "V5", -0.241, "V6",
                    -0.097),
            "our estimate of lead P, fitted on 229 simulated subjects (seed 1)");
    private static final Mix V5_MINUS_V2 = new Mix(Map.of("V5", 1.0, "V2", -1.0), "the published R-lead, V5 - V2");
    private static final Mix LEFT_ATRIAL = new Mix(
            Map.of("I", 0.17, "II", 0.38, "V1", -0.34, "V2", -0.64, "V3", -0.42, "V4", -0.15, "V5", 0.06, "V6", 0.31),
            "the published left-atrial mix");

    private record Mix(Map<String, Double> weights, String origin) {}

    private Profiles() {}

    static Montage montage(Settings settings) {
        String profile = settings.get(Keys.PROFILE);
        boolean back = settings.get(Keys.BACK_ELECTRODE);
        if (back && !profile.equals("patch")) {
            throw settings.refusal(Keys.BACK_ELECTRODE, "needs the profile patch, not " + profile + ". Change one.");
        }
        return switch (profile) {
            case "single" -> build(settings, List.of(P), P_ELECTRODES, P_ELECTRODES, NONE);
            case "twelve-lead" -> build(settings, TWELVE_LEAD, ESTIMATED_P, V5_MINUS_V2, LEFT_ATRIAL);
            default ->
                back
                        ? build(settings, List.of(P, R, BACK), P_ELECTRODES, R_ELECTRODES, BACK_ELECTRODE)
                        : build(settings, List.of(P, R), P_ELECTRODES, R_ELECTRODES, NONE);
        };
    }

    private static Channel chest(String name) {
        return new Channel(name, name, "WCT");
    }

    private static Montage build(Settings settings, List<Channel> channels, Mix p, Mix r, Mix leftAtrial) {
        List<String> names = channels.stream().map(Channel::name).toList();
        List<Lead> leads = new ArrayList<>();
        leads.add(lead("P", chosen(settings, Keys.P_WEIGHTS, p, names), names));
        leads.add(lead("R", chosen(settings, Keys.R_WEIGHTS, r, names), names));
        Mix third = chosen(settings, Keys.LA_WEIGHTS, leftAtrial, names);
        if (!third.equals(NONE)) {
            leads.add(lead("LA", third, names));
        }
        return new Montage(settings.get(Keys.PROFILE), channels, leads);
    }

    private static Mix chosen(Settings settings, Key<Map<String, Double>> key, Mix shipped, List<String> channels) {
        Map<String, Double> weights = settings.get(key);
        if (weights.isEmpty()) {
            return shipped;
        }
        for (String channel : weights.keySet()) {
            if (!channels.contains(channel)) {
                throw settings.refusal(
                        key,
                        "names the channel " + TomlText.brief(channel) + ", but the profile "
                                + settings.get(Keys.PROFILE) + " has " + String.join(", ", channels)
                                + ". Change the mix or the profile.");
            }
        }
        if (weights.values().stream().allMatch(weight -> weight == 0)) {
            throw settings.refusal(key, "has only weights of 0. Give at least one channel a weight.");
        }
        String origin = settings.get(Keys.LEADS_ORIGIN);
        return new Mix(weights, origin.isEmpty() ? "the settings" : origin);
    }

    private static Lead lead(String name, Mix mix, List<String> channels) {
        return new Lead(
                name,
                channels.stream()
                        .map(channel -> mix.weights.getOrDefault(channel, 0.0))
                        .toList(),
                mix.origin);
    }
}
