package org.auricle.firmware;

import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.SettingsCommand;
import org.auricle.firmware.cli.Version;
import org.auricle.firmware.run.DeviceRunCommand;
import org.auricle.firmware.selftest.SelfTestCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code auricle} command of the device, which has none of the workstation's tools. */
@Command(
        name = "auricle",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        description = "The firmware of a Holter patch that sees the atria. A prototype, not a medical device.",
        subcommands = {
            DeviceRunCommand.class,
            SelfTestCommand.class,
            SettingsCommand.class,
        })
public final class Firmware {
    private Firmware() {}

    public static void main(String[] args) {
        System.exit(Commands.of(new Firmware()).execute(args));
    }
}
