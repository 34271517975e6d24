package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.auricle.config.Key;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes a chosen lead or mix as a settings file, if asked to; a mixin. */
final class SettingsOutput {
    @Option(
            names = "--settings",
            order = 99,
            paramLabel = "FILE",
            description = "Write the result as settings, for --config of replay and run.")
    private @Nullable Path file;

    boolean isWanted() {
        return file != null;
    }

    /** A pair of nodes, which the patch's electrodes are then put on. */
    void writePair(Output output, Key<String> key, LeadChoice pair, String origin) throws IOException {
        write(output, Settings.defaults().with(key, pair.label()), origin);
    }

    /** A mix of the 12-lead ECG. */
    void writeMix(Output output, Key<Map<String, Double>> key, RealVector mix, String origin) throws IOException {
        if (file != null) {
            write(output, Settings.defaults().with(Keys.PROFILE, "twelve-lead").with(key, Mixes.named(mix)), origin);
        }
    }

    private void write(Output output, Settings settings, String origin) throws IOException {
        if (file != null) {
            output.writeNew(
                    file,
                    settings.with(Keys.LEADS_ORIGIN, origin.replaceAll("\\p{Cc}", "?"))
                            .toToml());
        }
    }
}
