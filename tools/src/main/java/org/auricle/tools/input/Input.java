package org.auricle.tools.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Montage;
import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.tools.signal.Excerpt;
import org.auricle.tools.signal.Joiner;
import org.auricle.tools.signal.LeadExpression;
import org.auricle.tools.signal.Mixer;
import org.auricle.tools.signal.Resampler;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.wfdb.WfdbRecord;

/**
 * Any input that the user can name, as leads at 500 Hz. It holds no file open; each source that it gives does.
 *
 * <p>Every method refuses what it cannot use with a {@link BadInputException}.
 */
public final class Input {
    private final Path path;
    private final InputOptions options;
    private final Consumer<String> warnings;
    private final SignalFile file;
    private final List<SignalInfo> signals;
    private final List<String> names;

    private Input(Path path, InputOptions options, Consumer<String> warnings, SignalFile file) {
        this.path = path;
        this.options = options;
        this.warnings = warnings;
        this.file = file;
        signals = file.signals();
        names = signals.stream().map(SignalInfo::name).toList();
    }

    /** Finds an input's format and reads its header. Each warning names the file. */
    public static Input of(Path path, InputOptions options, Consumer<String> warnings) throws IOException {
        Input input = new Input(path, options, warnings, Formats.read(path, options, warnings));
        if (input.signals.isEmpty()) {
            throw input.problem("holds no signals; choose a recording that does");
        }
        return input;
    }

    /** The name of an input's recording folder: a file's name without its extension, or a folder's name. */
    public static String name(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        boolean bare = Files.isDirectory(path) || (!Files.exists(path) && WfdbRecord.isRecord(path));
        String stem = bare ? name.replaceFirst("(?i)\\.hea$", "") : name.replaceFirst("\\.[^.]*$", "");
        return stem.matches("\\.*") ? name : stem;
    }

    /** The P-lead and the R-lead, named P and R. */
    public SignalSource leads() throws IOException {
        return channels(Settings.defaults());
    }

    /** What each channel of the chip is given under some settings, named and ordered as in their montage. */
    public SignalSource channels(Settings settings) throws IOException {
        Montage montage = settings.montage();
        if (montage.isTwelveLead() && options.choosesLeads()) {
            throw problem("the twelve-lead profile mixes its own leads; leave out --p-lead and --r-lead, or set "
                    + "profile=patch");
        }
        Optional<String> p = options.pLead().or(() -> stated(settings.get(Keys.INPUT_P_LEAD)));
        Optional<String> r = options.rLead().or(() -> stated(settings.get(Keys.INPUT_R_LEAD)));
        Optional<DefaultLeads> defaults = DefaultLeads.of(signals);
        List<String> expressions = new ArrayList<>();
        for (String channel : montage.channelNames()) {
            Optional<String> expression =
                    switch (channel) {
                        case "P" -> p.or(() -> defaults.map(DefaultLeads::p)).or(() -> r);
                        case "R" -> r.or(() -> defaults.map(DefaultLeads::r)).or(() -> p);
                        case "BACK" ->
                            stated(settings.get(Keys.INPUT_BACK_LEAD)).or(() -> required(channel, montage));
                        default -> required(channel, montage);
                    };
            expressions.add(expression.orElseThrow(() -> problem("none of its signals (" + LeadExpression.list(names)
                    + ") is an ECG by its name and unit; if one is, name it with --p-lead")));
        }
        return new AmplitudeCheck(open(montage.channelNames(), expressions), path, warnings);
    }

    /** Any leads, each named by its expression. */
    public SignalSource signals(List<String> expressions) throws IOException {
        return open(expressions, expressions);
    }

    private static Optional<String> stated(String setting) {
        return setting.isEmpty() ? Optional.empty() : Optional.of(setting);
    }

    private Optional<String> required(String channel, Montage montage) {
        if (!LeadExpression.fits(channel, names)) {
            throw problem("the channel " + channel + " of the profile " + montage.profile()
                    + " needs a signal of that name, but there are only " + LeadExpression.list(names)
                    + "; change the settings or the input");
        }
        return Optional.of(channel);
    }

    /** Reads only the signals that the leads use, brings each rate among them to 500 Hz, and then mixes. */
    private SignalSource open(List<String> leadNames, List<String> expressions) throws IOException {
        List<double[]> leads = expressions.stream().map(this::weights).toList();
        Map<Double, List<Integer>> byRate = new LinkedHashMap<>();
        for (int signal = 0; signal < signals.size(); signal++) {
            int index = signal;
            SignalInfo info = signals.get(signal);
            if (leads.stream().anyMatch(lead -> lead[index] != 0)) {
                if (info.kind() == SignalInfo.Kind.NOT_A_VOLTAGE) {
                    throw problem("'" + info.name() + "' is not a voltage, so it cannot be a lead; choose another");
                }
                byRate.computeIfAbsent(info.rateHertz(), rate -> new ArrayList<>())
                        .add(signal);
            }
        }
        int[] order = byRate.values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] weights = leads.stream()
                .map(lead -> Arrays.stream(order).mapToDouble(i -> lead[i]).toArray())
                .toArray(double[][]::new);
        SignalSource mixed = Mixer.of(resampled(List.copyOf(byRate.values())), leadNames, weights);
        if (options.seconds().isEmpty()) {
            return mixed;
        }
        return Excerpt.first(Math.max(1, Math.round(options.seconds().getAsDouble() * Signals.SAMPLE_RATE)), mixed);
    }

    private SignalSource resampled(List<List<Integer>> groups) throws IOException {
        SignalSource source = file.open(groups.get(0));
        try {
            Limits.check(path, source);
            SignalSource first = Resampler.to(Signals.SAMPLE_RATE, source);
            return groups.size() == 1 ? first : Joiner.of(first, resampled(groups.subList(1, groups.size())));
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    private double[] weights(String expression) {
        try {
            return LeadExpression.parse(expression, names);
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        }
    }

    private BadInputException problem(String causeAndRemedy) {
        return new BadInputException(path + ": " + causeAndRemedy);
    }
}
