package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.signal.SignalSource;

/** An input as the command line names it: a path, or {@code patient:SCENARIO} for the simulated patient. */
record InputName(String text) {
    private static final String PATIENT = "patient:";

    private boolean isPatient() {
        return text.startsWith(PATIENT);
    }

    /** The name of its recording folder. */
    String folderName() {
        return isPatient() ? "patient-" + shortScenario() : Input.name(Path.of(text));
    }

    /** What the recording's header says it came from. */
    String source() {
        return isPatient() ? "simulated patient, " + shortScenario() : folderName();
    }

    private String shortScenario() {
        String scenario = text.substring(PATIENT.length()).replaceAll("[^A-Za-z0-9]+", "-");
        return scenario.substring(0, Math.min(scenario.length(), 60));
    }

    /** Where it is, if it is a folder. */
    Optional<Path> realFolder() throws IOException {
        return !isPatient() && Files.isDirectory(Path.of(text))
                ? Optional.of(Path.of(text).toRealPath())
                : Optional.empty();
    }

    /** The signals for the chip's channels under these settings. */
    SignalSource open(InputOptions options, Settings settings, Consumer<String> warnings) throws IOException {
        if (!isPatient()) {
            return options.open(Path.of(text), settings, warnings);
        }
        if (options.choosesLeads()) {
            throw new BadInputException(text + ": the simulated patient wears the profile's own leads. To choose"
                    + " others, write a record with 'auricle simulate' and replay that.");
        }
        Scenario scenario = Scenario.parse(text.substring(PATIENT.length()));
        if (options.seconds().isPresent()) {
            scenario = scenario.lasting(options.seconds().getAsDouble());
        }
        List<Lead> leads = settings.montage().channelNames().stream()
                .map(name -> Lead.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
        return new SimulatedPatient(scenario, 0, leads);
    }
}
