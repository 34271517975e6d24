package org.auricle.tools.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.auricle.dsp.learn.Model;
import org.auricle.tools.Auricle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainIT {
    private static final Path DATA = Path.of(System.getProperty("auricle.shared"), "data");

    /** The first model stands for all: the whole training is too long for every build. */
    @Test
    void trainingReproducesTheShippedTrees(@TempDir Path out) throws IOException {
        int exitCode = Auricle.commandLine()
                .execute("train", "--data", DATA.toString(), "--out", out.toString(), "--to", "QRS_SHAPE");
        assertThat(exitCode).isZero();
        try (InputStream shipped = Model.class.getResourceAsStream(Model.QRS_SHAPE.fileName())) {
            assertThat(out.resolve(Model.QRS_SHAPE.fileName())).hasBinaryContent(shipped.readAllBytes());
        }
    }

    @Test
    void aPatientInSeveralDatabasesIsInOneFold() throws IOException {
        Corpus corpus = new Corpus(DATA);
        assertThat(corpus.scored("qtdb", "sel223").fold())
                .isEqualTo(corpus.scored("mitdb", "223").fold());
        assertThat(corpus.scored("qtdb", "sel808").fold())
                .isEqualTo(corpus.scored("svdb", "808").fold());
        assertThat(corpus.scored("nstdb", "119e06").fold())
                .isEqualTo(corpus.scored("mitdb", "119").fold());
        assertThat(corpus.takes()).noneMatch(take -> take.set().equals("nstdb"));
    }

    @Test
    void aFolderWithoutTheDatabasesIsRefused(@TempDir Path empty) {
        StringWriter err = new StringWriter();
        int exitCode = Auricle.commandLine()
                .setErr(new PrintWriter(err))
                .execute("train", "--data", empty.toString(), "--out", empty.toString());
        assertThat(exitCode).isEqualTo(2);
        assertThat(err.toString()).contains("mitdb", "--data");
    }
}
