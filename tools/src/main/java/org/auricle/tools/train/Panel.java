package org.auricle.tools.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Forest;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/** One set of forests, trained so far, as a judge. */
final class Panel implements Judge {
    private static final int NO = -8 * UNIT;

    private final Map<Model, Forest> forests = new EnumMap<>(Model.class);

    @Override
    public int score(Model model, long tick, Features features) {
        Forest forest = forests.get(model);
        if (forest != null) {
            return forest.score(model, features);
        }
        // Until the second opinion on a burst is trained, the first stands in for it; that is its first feature.
        return model == Model.QRS ? features.toArray()[0] : NO;
    }

    void put(Model model, Forest forest, Path folder) throws IOException {
        forests.put(model, forest);
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(model.fileName()), "# Written by auricle train.\n" + forest.format());
    }

    void load(Model model, Path folder) throws IOException {
        forests.put(model, Forest.parse(Files.readString(folder.resolve(model.fileName()))));
    }
}
