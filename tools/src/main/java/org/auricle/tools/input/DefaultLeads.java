package org.auricle.tools.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auricle.config.Keys;
import org.auricle.config.Montage;
import org.auricle.config.Settings;
import org.auricle.tools.signal.LeadExpression;
import org.auricle.tools.signal.SignalInfo;

/** The expressions that serve as the P-lead and the R-lead where the user gives none. */
record DefaultLeads(String p, String r) {
    private static final Montage TWELVE_LEAD =
            Settings.defaults().with(Keys.PROFILE, "twelve-lead").montage();

    /** None if no signal is an ECG. */
    static Optional<DefaultLeads> of(List<SignalInfo> signals) {
        List<Integer> ecg = IntStream.range(0, signals.size())
                .filter(signal -> signals.get(signal).kind() == SignalInfo.Kind.ECG)
                .boxed()
                .toList();
        List<String> names =
                ecg.stream().map(signal -> signals.get(signal).name()).toList();
        if (holdsAll(names, List.of("P", "R"))) {
            return Optional.of(new DefaultLeads("P", "R"));
        }
        if (holdsAll(names, TWELVE_LEAD.channelNames())) {
            return Optional.of(new DefaultLeads(
                    expression(TWELVE_LEAD.leads().get(0)),
                    expression(TWELVE_LEAD.leads().get(1))));
        }
        if (ecg.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new DefaultLeads("#" + (ecg.get(0) + 1), "#" + (ecg.get(ecg.size() > 1 ? 1 : 0) + 1)));
    }

    private static boolean holdsAll(List<String> names, List<String> wanted) {
        return wanted.stream().allMatch(name -> LeadExpression.fits(name, names));
    }

    private static String expression(Montage.Lead lead) {
        return IntStream.range(0, lead.weights().size())
                .filter(channel -> lead.weights().get(channel) != 0)
                .mapToObj(channel -> BigDecimal.valueOf(lead.weights().get(channel)) + "*"
                        + TWELVE_LEAD.channelNames().get(channel))
                .collect(Collectors.joining("+"));
    }
}
