package org.auricle.firmware.cli;

import java.io.PrintWriter;
import org.auricle.config.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the settings in force. */
@Command(name = "settings", description = "Check settings and print them as a commented TOML file.")
public final class SettingsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SettingsOptions options;

    @Option(names = "--changed", description = "Print only what differs from the defaults.")
    private boolean changed;

    @Override
    public void run() {
        Settings settings = options.load();
        PrintWriter out = spec.commandLine().getOut();
        out.print(changed ? settings.toToml() : settings.toFullToml());
        out.flush();
    }
}
