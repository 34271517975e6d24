package org.auricle.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.config.Settings;
import org.junit.jupiter.api.Test;

class ManualIT {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("auricle.root"), "docs", name));
    }

    @Test
    void everyCommandIsListed() throws IOException {
        String page = page("commands.md");

        assertThat(Auricle.commandLine().getSubcommands().keySet()).allMatch(name -> page.contains("| `" + name));
    }

    @Test
    void everySettingIsListedWithItsDefault() throws IOException {
        String page = page("settings.md");
        String section = "";
        for (String line : Settings.defaults().toFullToml().lines().toList()) {
            if (line.startsWith("[")) {
                section = line.substring(1, line.length() - 1) + ".";
            } else if (line.matches("[a-z].*")) {
                assertThat(page).contains("| `" + section + line.replaceFirst(" = ", "` | `") + "` |");
            }
        }
    }
}
