package org.auricle.tools;

import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code auricle} command. */
@Command(
        name = "auricle",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        description = "Firmware and tools for a Holter patch that sees the atria. A prototype, not a medical device.",
        subcommands = {
            // Recording
            org.auricle.tools.replay.DemoCommand.class,
            org.auricle.tools.replay.ReplayCommand.class,
            org.auricle.tools.replay.RunCommand.class,

            // Receiving
            org.auricle.tools.monitor.MonitorCommand.class,

            // Reading recordings
            org.auricle.tools.report.ReportCommand.class,
            org.auricle.tools.web.ViewCommand.class,

            // Exporting
            org.auricle.tools.export.ExportCommand.class,

            // Scoring
            org.auricle.tools.score.ScoreCommand.class,

            // Maps and leads
            org.auricle.tools.leads.LeadsCommand.class,

            // Simulating and testing
            org.auricle.tools.simulate.SimulateCommand.class,
            org.auricle.tools.bench.BenchCommand.class,

            // Checking hardware
            org.auricle.firmware.selftest.SelfTestCommand.class,

            // Training
            org.auricle.tools.train.TrainCommand.class,

            // Help
            org.auricle.firmware.cli.SettingsCommand.class,
            CommandLine.HelpCommand.class,
            CompletionCommand.class,
        })
public final class Auricle {
    private Auricle() {}

    /** The command, ready for {@link CommandLine#execute}. */
    public static CommandLine commandLine() {
        return Commands.of(new Auricle());
    }

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }
}
