package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.firmware.cli.Commands;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.MapOptions;
import org.auricle.tools.map.MapReader;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.patient.Cohort;
import org.auricle.tools.signal.VoltageUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The subjects of a study, as a mixin: files or a simulated cohort, numbered from 0 and loaded one at a time. */
final class Subjects {
    private static final int LARGEST_COHORT = 5000;

    /** Some subjects to choose a lead on, and others to judge it on. */
    record Split(List<Integer> training, List<Integer> test) {}

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(paramLabel = "MAP", arity = "0..*", description = "Body surface maps, one a subject.")
    private List<Path> files = new ArrayList<>();

    private int cohort;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Picks the simulated people and every other random choice. Default: 1.")
    private long seed = 1;

    @Mixin
    private MapOptions options = new MapOptions();

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second, for maps that do not state them.")
    private @Nullable Double rateHertz;

    private Optional<VoltageUnit> unit = Optional.empty();
    private boolean readsOtherMaps;
    private @Nullable MapReader reader;
    private @Nullable BodyMap first;

    @Option(names = "--cohort", paramLabel = "N", description = "Study N simulated people.")
    void setCohort(int size) {
        if (size < 1 || size > LARGEST_COHORT) {
            throw new BadInputException("--cohort must be from 1 to " + LARGEST_COHORT);
        }
        cohort = size;
    }

    @Option(names = "--unit", paramLabel = "uV|mV|V", description = "The unit, for maps that do not state it.")
    void setUnit(String symbol) {
        unit = Optional.of(VoltageUnit.ofOption(symbol));
    }

    /** Lets the options for maps stand beside a cohort, for a verb that reads files of its own with them. */
    void allowOtherMaps() {
        readsOtherMaps = true;
    }

    /** Every subject of a study that pools them, and so must not mix files with simulations. */
    List<Integer> all() {
        if (cohort > 0 && !files.isEmpty()) {
            throw new BadInputException("real and simulated maps are not pooled; give maps or --cohort, not both");
        }
        return groups().stream().flatMap(List::stream).toList();
    }

    /** Each file by itself, then the cohort. */
    List<List<Integer>> groups() {
        if (files.isEmpty() && cohort == 0) {
            throw new BadInputException("no maps to study; give their files, or --cohort N for N simulated people");
        }
        if (files.isEmpty() && !readsOtherMaps && options.isAnyGiven()) {
            throw new BadInputException(
                    "a simulated cohort has its own torsos and waves; leave out the options for maps");
        }
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(0, files.size()).forEach(file -> groups.add(List.of(file)));
        if (cohort > 0) {
            groups.add(
                    IntStream.range(files.size(), files.size() + cohort).boxed().toList());
        }
        return groups;
    }

    /** A seeded draw of {@code training} subjects and the rest; without a number, all subjects on both sides. */
    Split split(@Nullable Integer training) {
        List<Integer> order = new ArrayList<>(all());
        if (training == null) {
            return new Split(order, order);
        }
        if (training < 1 || training >= order.size()) {
            throw new BadInputException("--train must be at least 1 and leave at least one of the " + order.size()
                    + " maps for the test set");
        }
        Collections.shuffle(order, new Random(seed));
        return new Split(
                order.stream().limit(training).sorted().toList(),
                order.stream().skip(training).sorted().toList());
    }

    /** The first subject, whose torso and waveforms the pictures show. */
    BodyMap first() throws IOException {
        if (first == null) {
            first = read(groups().get(0).get(0));
        }
        return first;
    }

    BodyMap load(int subject) throws IOException {
        return subject == 0 ? first() : read(subject);
    }

    /** What is kept of each subject. */
    <T> List<T> each(List<Integer> subjects, Function<BodyMap, T> study) throws IOException {
        List<T> results = new ArrayList<>();
        for (int subject : subjects) {
            results.add(study.apply(load(subject)));
        }
        return results;
    }

    /** As {@link #each}, for a study that compares subjects node by node. */
    <T> List<T> eachOnOneMesh(List<Integer> subjects, Function<BodyMap, T> study) throws IOException {
        BodyMap model = first();
        List<Mesh.Triangle> triangles = model.torso().mesh().triangles();
        return each(subjects, map -> {
            if (!isSimulated(0) && !map.torso().mesh().triangles().equals(triangles)) {
                throw new BadInputException(map.name() + ": lies on another mesh than " + model.name()
                        + ", so their nodes cannot be compared; study the maps of each mesh by themselves");
            }
            return study.apply(map);
        });
    }

    boolean isSimulated(int subject) {
        return subject >= files.size();
    }

    long seed() {
        return seed;
    }

    List<Path> files() {
        return files;
    }

    /** Some subjects in words; simulated ones are always called so. */
    String describe(List<Integer> subjects) {
        if (isSimulated(subjects.get(0))) {
            return subjects.size() + (subjects.size() == 1 ? " simulated subject" : " simulated subjects") + " (seed "
                    + seed + ")";
        }
        return subjects.size() > 3
                ? subjects.size() + " maps"
                : subjects.stream()
                        .map(subject -> String.valueOf(files.get(subject).getFileName()))
                        .collect(Collectors.joining(", "));
    }

    MapReader reader() {
        if (reader == null) {
            OptionalDouble rate = rateHertz == null ? OptionalDouble.empty() : OptionalDouble.of(rateHertz);
            reader = new MapReader(options, rate, unit, warning -> Commands.warn(spec, warning));
        }
        return reader;
    }

    private BodyMap read(int subject) throws IOException {
        return isSimulated(subject) ? Cohort.subject(seed, subject - files.size()) : reader().read(files.get(subject));
    }
}
