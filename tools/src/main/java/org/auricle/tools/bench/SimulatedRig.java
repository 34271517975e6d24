package org.auricle.tools.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.auricle.config.Settings;
import org.auricle.firmware.device.Device;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.SimulatedBoard;

/** The firmware on the simulated chip. As on a real bench, one recording runs through every setting in turn. */
final class SimulatedRig implements Rig {
    private final Path folder;
    private final List<Stimulus> all = new ArrayList<>();
    private final Map<String, Integer> firstOf = new HashMap<>();
    private final List<Long> made = new ArrayList<>();

    /** Records all the procedures into a folder. */
    SimulatedRig(List<Procedure> procedures, Set<FrontEndFault> faults, Settings settings, Path folder)
            throws IOException {
        this.folder = folder;
        for (Procedure procedure : procedures) {
            firstOf.put(procedure.name(), all.size());
            all.addAll(procedure.stimuli());
        }
        SimulatedFrontEnd frontEnd = new SimulatedFrontEnd(faults);
        SimulatedBoard board = SimulatedBoard.builder(new Player(frontEnd))
                .oscillatorError(frontEnd.oscillatorError())
                .build();
        Device.record(board, settings, folder, "simulated bench");
    }

    @Override
    public List<Capture> play(Procedure procedure) throws IOException {
        int first = Objects.requireNonNull(firstOf.get(procedure.name()));
        int end = first + procedure.stimuli().size();
        return Capture.read(folder, all.subList(first, end), made.subList(first, end));
    }

    private final class Player implements AnalogInput {
        private final SimulatedFrontEnd frontEnd;
        private long sample;
        private long nextSetting;

        Player(SimulatedFrontEnd frontEnd) {
            this.frontEnd = frontEnd;
        }

        @Override
        public int next(double[] microvolts) {
            if (sample == nextSetting) {
                if (made.size() == all.size()) {
                    return END;
                }
                nextSetting += all.get(made.size()).samples();
                made.add(sample);
            }
            int setting = made.size() - 1;
            return frontEnd.convey(all.get(setting).generator(), sample++ - made.get(setting), microvolts);
        }
    }
}
