package org.auricle.tools.leads;

import picocli.CommandLine.Command;

/** {@code auricle leads}. */
@Command(
        name = "leads",
        description = "Choose, measure and mix ECG leads on body surface maps, real or simulated.",
        synopsisSubcommandLabel = "VERB",
        subcommands = {
            ShowCommand.class,
            MeasureCommand.class,
            SelectCommand.class,
            MisplacementCommand.class,
            LeftAtrialCommand.class,
            FitCommand.class,
            NoiseCommand.class,
            InterpolateCommand.class,
        })
public final class LeadsCommand {}
