package org.auricle.tools.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.OverwriteOption;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.tools.monitor.Receiver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code auricle bench}. */
@Command(
        name = "bench",
        description = {
            "Run the test procedures and write bench.html and bench.json.",
            "Without a link they run unattended on the simulated chip. With one, you are asked for each setting of your"
                    + " ECG simulator. Exits with 1 unless all pass."
        })
public final class BenchCommand implements Callable<Integer> {
    private static final String PAGE = "bench.html";
    private static final String JSON = "bench.json";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the report and the recording (default: bench).")
    private Path out = Path.of("bench");

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Run these procedures alone.")
    private List<String> only = List.of();

    @Option(names = "--list", description = "List the procedures with their settings, and the faults, and exit.")
    private boolean list;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--serial", paramLabel = "PORT", description = "Test the device on this port, at serial.baud.")
    private @Nullable String serialPort;

    @Option(names = "--ble", description = "Test the device over Bluetooth, on ble.adapter.")
    private boolean ble;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Its Bluetooth name or address, if there are several.")
    private @Nullable String bleDevice;

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "Give up on a silent device after this (default: 60).")
    private int patienceSeconds = 60;

    @Option(
            names = "--fault",
            split = ",",
            paramLabel = "NAME",
            description = "Spoil the simulated front end, to see procedures fail.")
    private List<String> faultNames = List.of();

    @Mixin
    private OverwriteOption overwrite;

    @Mixin
    private SettingsOptions settingsOptions;

    private final List<Result> results = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = settingsOptions.load();
        List<Procedure> procedures = procedures(settings);
        List<FrontEndFault> faults = faultNames.stream()
                .map(name -> find("--fault", name, List.of(FrontEndFault.values()), FrontEndFault::label))
                .toList();
        if (list) {
            list(procedures);
            return 0;
        }
        boolean linked = serialPort != null || ble;
        if ((serialPort != null && ble) || (linked && !faults.isEmpty())) {
            throw new BadInputException("--serial, --ble and --fault do not go together. Give one of them.");
        }
        if (bleDevice != null && !ble) {
            throw new BadInputException("--device: only a BLE link has one. Leave it out, or use --ble.");
        }
        if (patienceSeconds < 1) {
            throw new BadInputException("--patience must be at least 1 second, not " + patienceSeconds + ".");
        }
        overwrite.prepare(recording());
        Files.deleteIfExists(out.resolve(PAGE));
        Files.deleteIfExists(out.resolve(JSON));
        if (linked) {
            return runOnDevice(settings);
        }
        run(procedures, new SimulatedRig(procedures, Set.copyOf(faults), settings, recording()));
        return report(procedures, "the simulated chip", true);
    }

    private int runOnDevice(Settings settings) throws IOException, InterruptedException {
        String port = serialPort;
        String name = port == null ? "BLE" : port;
        DeviceLink.Opener opener = listener -> port == null
                ? Receiver.overBle(settings.get(Keys.BLE_ADAPTER), bleDevice, recording(), listener)
                : Receiver.overSerial(port, settings.get(Keys.SERIAL_BAUD), recording(), listener);
        PrintWriter prompts = spec.commandLine().getErr();
        try (DeviceLink link = new DeviceLink(name, opener, Duration.ofSeconds(patienceSeconds), prompts)) {
            prompts.printf("Receiving what the device has recorded so far...%n").flush();
            link.awaitStored(Math.max(1, link.nextSample()));
            RecordingHeader header;
            try (Recording recording = Recording.open(recording())) {
                header = recording.header();
            }
            List<Procedure> procedures = procedures(Settings.parse(header.settings()));
            BufferedReader answers = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
            try {
                run(procedures, new PromptedRig(link, recording(), answers, prompts));
            } catch (CheckFailedException e) {
                Commands.report(spec, e);
            }
            return report(procedures, header.source() + " over " + name, header.simulated());
        }
    }

    private void run(List<Procedure> procedures, Rig rig) throws IOException, InterruptedException {
        PrintWriter progress =
                json ? spec.commandLine().getErr() : spec.commandLine().getOut();
        for (Procedure procedure : procedures) {
            Result result = Result.of(procedure, rig.play(procedure));
            results.add(result);
            progress.printf("%-10s %-12s %s%n", result.verdict(), procedure.name(), result.tally());
            result.failures()
                    .forEach(failure ->
                            progress.println("    " + failure.describe().replace('µ', 'u')));
            progress.flush();
        }
    }

    private int report(List<Procedure> procedures, String device, boolean simulated) throws IOException {
        procedures.stream().skip(results.size()).forEach(procedure -> results.add(Result.of(procedure, List.of())));
        OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        BenchRun run = new BenchRun(device, simulated, faultNames, now, results);
        Files.writeString(out.resolve(JSON), run.json() + "\n");
        Files.writeString(out.resolve(PAGE), BenchPage.html(run));
        PrintWriter printer = spec.commandLine().getOut();
        printer.println(json ? run.json() : run.verdict() + " on " + device + ". Report: " + out.resolve(PAGE));
        printer.flush();
        return run.verdict() == Verdict.PASS ? 0 : 1;
    }

    private Path recording() {
        return out.resolve("recording");
    }

    private List<Procedure> procedures(Settings device) {
        if (device.montage().isTwelveLead()) {
            throw new BadInputException(
                    "The bench drives the P-lead and the R-lead directly, and the twelve-lead profile"
                            + " mixes them from eight channels. Run the device with --set profile=patch.");
        }
        List<Procedure> all = Procedure.all(device.montage().channels().size() > 1);
        List<Procedure> chosen = only.stream()
                .map(name -> find("--only", name, all, Procedure::name))
                .toList();
        return all.stream()
                .filter(procedure -> chosen.isEmpty() || chosen.contains(procedure))
                .toList();
    }

    private void list(List<Procedure> procedures) {
        PrintWriter printer = spec.commandLine().getOut();
        for (Procedure procedure : procedures) {
            List<Stimulus> stimuli = procedure.stimuli();
            printer.printf(
                    "%s: %s, %d s%n",
                    procedure.name(),
                    procedure.title(),
                    stimuli.stream().mapToInt(Stimulus::seconds).sum());
            stimuli.stream().map(Stimulus::instruction).distinct().forEach(line -> printer.println("    " + line));
        }
        printer.println(Arrays.stream(FrontEndFault.values())
                .map(FrontEndFault::label)
                .collect(Collectors.joining(", ", "Faults: ", "")));
        printer.flush();
    }

    private static <T> T find(String option, String name, List<T> choices, Function<T, String> label) {
        return choices.stream()
                .filter(choice -> label.apply(choice).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(option + ": there is no " + name + ". Choose from "
                        + choices.stream().map(label).collect(Collectors.joining(", ")) + "."));
    }
}
