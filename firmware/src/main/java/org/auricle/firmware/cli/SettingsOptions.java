package org.auricle.firmware.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --config} and {@code --set} options, as a mixin. */
public final class SettingsOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "Read settings from this TOML file.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one setting, such as profile=single. The settings command lists them all.")
    private List<String> flags = new ArrayList<>();

    /** The defaults, overlaid by the file and then by the flags. */
    public Settings load() {
        return Settings.load(file, flags);
    }
}
