package org.auricle.tools.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One recording to learn from, loaded when it is wanted.
 *
 * @param fold the same for every take of one patient
 * @param teaches the subjects that it has labels for
 */
record Take(String set, String name, int fold, Set<Subject> teaches, Supplier<Tape> tape) {
    static final int FOLDS = 4;

    enum Subject {
        QRS,
        CLASSES,
        P_WAVES,
        RHYTHM
    }

    /** Loads a tape. */
    interface Loader {
        Tape load() throws IOException;
    }

    /** A supplier that loads once and keeps the tape. */
    static Supplier<Tape> kept(Loader loader) {
        return new Supplier<>() {
            private @Nullable Tape tape;

            @Override
            public synchronized Tape get() {
                if (tape == null) {
                    try {
                        tape = loader.load();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return tape;
            }
        };
    }
}
