package org.auricle.tools;

import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.SettingsCommand;
import org.auricle.firmware.cli.Version;
import org.auricle.firmware.selftest.SelfTestCommand;
import org.auricle.tools.bench.BenchCommand;
import org.auricle.tools.export.ExportCommand;
import org.auricle.tools.leads.LeadsCommand;
import org.auricle.tools.monitor.MonitorCommand;
import org.auricle.tools.replay.DemoCommand;
import org.auricle.tools.replay.ReplayCommand;
import org.auricle.tools.replay.RunCommand;
import org.auricle.tools.report.ReportCommand;
import org.auricle.tools.score.ScoreCommand;
import org.auricle.tools.simulate.SimulateCommand;
import org.auricle.tools.train.TrainCommand;
import org.auricle.tools.web.ViewCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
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
            DemoCommand.class,
            ReplayCommand.class,
            RunCommand.class,
            MonitorCommand.class,
            ReportCommand.class,
            ViewCommand.class,
            ExportCommand.class,
            SelfTestCommand.class,
            BenchCommand.class,
            SimulateCommand.class,
            LeadsCommand.class,
            ScoreCommand.class,
            TrainCommand.class,
            SettingsCommand.class,
            CompletionCommand.class,
            HelpCommand.class,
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
