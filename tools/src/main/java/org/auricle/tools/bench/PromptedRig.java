package org.auricle.tools.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A device on a link, and an engineer who sets the simulator when asked. */
final class PromptedRig implements Rig {
    private final DeviceLink link;
    private final Path folder;
    private final BufferedReader answers;
    private final PrintWriter prompts;
    private boolean quit;

    PromptedRig(DeviceLink link, Path folder, BufferedReader answers, PrintWriter prompts) {
        this.link = link;
        this.folder = folder;
        this.answers = answers;
        this.prompts = prompts;
    }

    @Override
    public List<Capture> play(Procedure procedure) throws IOException, InterruptedException {
        if (quit) {
            return List.of();
        }
        List<Stimulus> stimuli = procedure.stimuli();
        List<Long> made = new ArrayList<>();
        for (Stimulus stimulus : stimuli) {
            prompts.printf(
                    "%n%s, setting %d of %d%n  %s%n",
                    procedure.title(), made.size() + 1, stimuli.size(), stimulus.instruction());
            if (!confirmed()) {
                return List.of();
            }
            prompts.printf("  Leave it for %d s...%n", stimulus.seconds()).flush();
            long sample = link.nextSample();
            made.add(sample);
            link.awaitStored(sample + stimulus.samples());
        }
        return Capture.read(folder, stimuli, made);
    }

    private boolean confirmed() throws IOException {
        while (true) {
            prompts.printf("  Press Enter when it is set (s skips this procedure, q stops): ")
                    .flush();
            String line = answers.readLine();
            String answer = line == null ? "q" : line.strip().toLowerCase(Locale.ROOT);
            quit = answer.equals("q");
            if (quit || answer.equals("s") || answer.isEmpty()) {
                return answer.isEmpty();
            }
        }
    }
}
