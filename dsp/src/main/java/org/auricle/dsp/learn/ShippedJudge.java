package org.auricle.dsp.learn;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Answers with the trees that {@code auricle train} wrote into this package's resources. */
public final class ShippedJudge implements Judge {
    public static final Judge INSTANCE = new ShippedJudge();

    private final Map<Model, Forest> forests = new EnumMap<>(Model.class);

    private ShippedJudge() {
        for (Model model : Model.values()) {
            forests.put(model, load(model));
        }
    }

    @Override
    public int score(Model model, long tick, Features features) {
        return Objects.requireNonNull(forests.get(model)).score(model, features);
    }

    private static Forest load(Model model) {
        try (InputStream in = ShippedJudge.class.getResourceAsStream(model.fileName())) {
            if (in == null) {
                throw new IllegalStateException("the build lacks " + model.fileName());
            }
            return Forest.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
