package org.auricle.tools.edf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalNames;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.VoltageUnit;

/**
 * An EDF or BDF file. As these mostly hold EEG, a signal is an ECG only if its label or transducer says so or, where
 * none does, if it is merely numbered.
 */
public final class EdfFile implements SignalFile {
    private static final Pattern BEGINNING =
            Pattern.compile("(?s)\\xFFBIOSEMI.*|0 {7}[^\\r\\n]{160}(?:[ \\d]{2}\\D){2}[^\\r\\n]{82}.*");

    private final EdfHeader header;
    private final Optional<VoltageUnit> assumedUnit;
    private final List<EdfSignal> signals;

    private EdfFile(EdfHeader header, Optional<VoltageUnit> assumedUnit) {
        this.header = header;
        this.assumedUnit = assumedUnit;
        signals = header.signals().stream()
                .filter(signal -> !signal.isAnnotations())
                .toList();
    }

    /**
     * Reads a file's header.
     *
     * @param assumedUnit that of signals whose unit is blank
     */
    public static EdfFile of(Path path, Optional<VoltageUnit> assumedUnit, Consumer<String> warnings)
            throws IOException {
        return new EdfFile(EdfHeaderParser.parse(path, warnings), assumedUnit);
    }

    /** Whether a file that begins with these bytes is EDF or BDF. */
    public static boolean isEdf(byte[] head) {
        return BEGINNING.matcher(new String(head, StandardCharsets.ISO_8859_1)).matches();
    }

    @Override
    public List<SignalInfo> signals() {
        boolean anyNamed = signals.stream().anyMatch(signal -> mayBeVoltage(signal) && isNamedEcg(signal));
        return signals.stream()
                .map(signal -> new SignalInfo(signal.label(), header.rateHertz(signal), kind(signal, anyNamed)))
                .toList();
    }

    @Override
    public SignalSource open(List<Integer> wanted) throws IOException {
        List<EdfSignal> chosen = wanted.stream().map(signals::get).toList();
        if (chosen.stream().mapToInt(EdfSignal::samples).distinct().count() != 1) {
            throw new IllegalArgumentException("signals " + wanted + " do not share one rate");
        }
        double[] unitMicrovolts =
                chosen.stream().mapToDouble(this::unitMicrovolts).toArray();
        DataRecords records = new DataRecords(header);
        try {
            return new EdfSource(header, records, chosen, unitMicrovolts);
        } catch (IOException | RuntimeException e) {
            records.close();
            throw e;
        }
    }

    private static SignalInfo.Kind kind(EdfSignal signal, boolean anyNamed) {
        if (!mayBeVoltage(signal)) {
            return SignalInfo.Kind.NOT_A_VOLTAGE;
        }
        boolean ecg = anyNamed
                ? isNamedEcg(signal)
                : SignalNames.isNumbered(signal.label()) && !SignalNames.isSomethingElse(signal.transducer());
        return ecg ? SignalInfo.Kind.ECG : SignalInfo.Kind.OTHER;
    }

    private static boolean mayBeVoltage(EdfSignal signal) {
        return signal.unit().isEmpty() || VoltageUnit.parse(signal.unit()).isPresent();
    }

    private static boolean isNamedEcg(EdfSignal signal) {
        return SignalNames.isEcg(signal.label())
                || (SignalNames.isEcg(signal.transducer()) && !SignalNames.isSomethingElse(signal.label()));
    }

    private double unitMicrovolts(EdfSignal signal) {
        if (!Double.isFinite(signal.step()) || signal.step() == 0) {
            throw header.problem("the physical or digital range of '" + signal.label()
                    + "' is empty or not a number; export the file again");
        }
        return VoltageUnit.parse(signal.unit())
                .or(() -> assumedUnit)
                .orElseThrow(() ->
                        header.problem("states no unit for '" + signal.label() + "'; give it with --unit uV, mV or V"))
                .microvolts();
    }
}
