package org.auricle.tools.bench;

import java.util.List;

/** One test of the bench: the settings to play, and how to judge what was recorded of them. */
interface Procedure {
    /** The name on the command line and in the JSON. */
    String name();

    String title();

    /** How it measures, and where its limit comes from. */
    String method();

    /** The settings in order. A generator may keep state, so each list is played once. */
    List<Stimulus> stimuli();

    /** Judges one capture for each stimulus. */
    List<Measurement> measure(List<Capture> captures);

    List<Plot> plots(List<Capture> captures);

    /** Every procedure, in the order they run. The offsets come last, since filters take longest to forget them. */
    static List<Procedure> all(boolean twoLeads) {
        return List.of(
                new NoiseProcedure(),
                new GainProcedure(),
                new ResponseProcedure(),
                new PulseProcedure(),
                new CommonModeProcedure(),
                new MainsProcedure(),
                new TimingProcedure(),
                new HeartRateProcedure(),
                new QrsSizeProcedure(),
                new TallTProcedure(),
                new SmallPProcedure(),
                new ArrhythmiaProcedure(),
                new LeadOffProcedure(twoLeads),
                new OffsetProcedure());
    }
}
