package org.auricle.firmware.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.auricle.config.BadInputException;
import org.auricle.firmware.device.Platform;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Fault;
import org.auricle.hal.sim.FaultKind;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that make the simulated chip misbehave, as a mixin. */
public final class FaultOptions {
    private static final int LARGEST_CLOCK_ERROR_PERCENT = 2;

    @Option(
            names = "--fault",
            paramLabel = "NAME@S[+S]",
            converter = Parser.class,
            completionCandidates = Names.class,
            description = "Inject a fault at a time, for a duration, such as self-reset@30 or lead-off@12+4. Names:"
                    + " ${COMPLETION-CANDIDATES}.")
    private List<Fault> faults = new ArrayList<>();

    private double clockError;

    @Option(
            names = "--clock-error",
            paramLabel = "PERCENT",
            description = "Make the simulated chip's oscillator this much too fast, from -2 to 2.")
    void setClockError(double percent) {
        if (!(Math.abs(percent) <= LARGEST_CLOCK_ERROR_PERCENT)) {
            throw new BadInputException("--clock-error must be from -2 to 2 percent, not " + percent + ".");
        }
        clockError = percent / 100;
    }

    /** An input on a chip with these faults. */
    public Platform.Simulation simulation(AnalogInput input, String name) {
        return new Platform.Simulation(input, name, List.copyOf(faults), clockError);
    }

    boolean areGiven() {
        return !faults.isEmpty() || clockError != 0;
    }

    static final class Parser implements ITypeConverter<Fault> {
        @Override
        public Fault convert(String text) {
            try {
                return Fault.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(FaultKind.values()).map(FaultKind::label).iterator();
        }
    }
}
