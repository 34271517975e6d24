package org.auricle.tools.train;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.dsp.learn.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code train} command. */
@Command(
        name = "train",
        description = "Train the analysis's decision trees, and score them cross-validated by patient.",
        footer = {
            "",
            "It takes about five minutes on two cores and 4 GB of heap. With the default seed it",
            "writes the trees that are in dsp/src/main/resources/org/auricle/dsp/learn;",
            "copy the .trees files there to use new ones.",
            "",
            "Example:",
            "  auricle train --data ../shared/data --out trees"
        })
public final class TrainCommand implements Callable<Integer> {
    private static final long LEAST_HEAP_BYTES = 3500L << 20;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "The folder that holds mitdb, svdb, ludb and the other databases.")
    private Path data = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write the trees.")
    private Path out = Path.of("");

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seeds the growing of the trees (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--from",
            paramLabel = "MODEL",
            description = "Keep the models before this one, which must be in --out already: ${COMPLETION-CANDIDATES}.")
    private Model first = Model.QRS_SHAPE;

    @Option(names = "--to", paramLabel = "MODEL", description = "Stop after this model, and score nothing.")
    private @Nullable Model last;

    @Override
    public Integer call() throws IOException {
        Corpus corpus = new Corpus(data);
        if (Runtime.getRuntime().maxMemory() < LEAST_HEAP_BYTES) {
            throw new BadInputException("Training needs 4 GB of heap. Run it with AURICLE_JAVA_OPTS=-Xmx4g.");
        }
        PrintWriter printed = spec.commandLine().getOut();
        Trainer trainer = new Trainer(data, corpus, out, seed, printed);
        trainer.train(first, last == null ? Model.FLUTTER : last);
        if (last == null) {
            new CrossValidation(data, corpus, trainer, printed).print();
        }
        return 0;
    }
}
