package org.auricle.firmware.selftest;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.device.Wiring;
import org.auricle.hal.Board;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.pi.PiBoard;
import org.auricle.hal.sim.Fault;
import org.auricle.hal.sim.SimulatedBoard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code selftest} command. */
@Command(
        name = "selftest",
        description = {
            "Check the ADS1298 and its wiring.",
            "Tests the ID, registers, test signal, noise, lead-off sensing and sample rate in about 7 s. Stop the"
                    + " auricle service and unplug the electrodes first. Exits with 1 if a check fails."
        })
public final class SelfTestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--connected", description = "The electrodes are on an ECG simulator: expect contact at each.")
    private boolean connected;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--simulate", description = "Test the simulated chip instead of a real one.")
    private boolean simulate;

    @Option(names = "--fault", paramLabel = "NAME", description = "Give the simulated chip a fault, such as no-chip.")
    private List<String> faults = new ArrayList<>();

    @Mixin
    private SettingsOptions settingsOptions;

    @Override
    public Integer call() throws IOException {
        if (!simulate && !faults.isEmpty()) {
            throw new BadInputException("only the simulated chip can be given a fault. Add --simulate.");
        }
        Settings settings = settingsOptions.load();
        ChipSettings chip = Wiring.chip(settings);
        SelfTestReport report;
        try (Board board = simulate ? simulatedBoard(chip) : PiBoard.open(Wiring.pi(settings))) {
            report = new SelfTestReport(SelfTest.run(board, chip, connected), simulate);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            report.printJson(out);
        } else {
            report.printTable(out);
        }
        out.flush();
        if (!report.failedNames().isEmpty()) {
            throw new CheckFailedException("the self-test failed: " + String.join(", ", report.failedNames()) + ".");
        }
        return 0;
    }

    private Board simulatedBoard(ChipSettings chip) {
        int electrodesOff = connected ? 0 : chip.electrodes();
        try {
            return SimulatedBoard.builder(microvolts -> electrodesOff)
                    .twelveLead(chip.twelveLead())
                    .faults(faults.stream().map(Fault::parse).toList())
                    .build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--fault: " + e.getMessage() + ".", e);
        }
    }
}
