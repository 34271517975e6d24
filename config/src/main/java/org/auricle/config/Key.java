package org.auricle.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One setting: its name, its default, what it means and which values it takes. {@link Keys} lists them all. */
public final class Key<T> {
    private static final int LARGEST_WEIGHT = 16;

    private final String name;
    private final T fallback;
    private final String meaning;
    private final String allowed;
    private final Function<Object, Optional<T>> reader;

    private Key(String name, T fallback, String meaning, String allowed, Function<Object, Optional<T>> reader) {
        this.name = name;
        this.fallback = fallback;
        this.meaning = meaning;
        this.allowed = allowed;
        this.reader = reader;
    }

    static Key<Integer> whole(String name, int fallback, int lowest, int highest, String meaning) {
        String allowed = "a whole number from " + lowest + " to " + highest;
        return new Key<>(
                name,
                fallback,
                meaning,
                allowed,
                raw -> number(raw)
                        .filter(n -> n == Math.rint(n) && n >= lowest && n <= highest)
                        .map(Double::intValue));
    }

    static <T> Key<T> choice(String name, T fallback, List<T> choices, String meaning) {
        String allowed = "one of " + choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return new Key<>(
                name,
                fallback,
                meaning,
                allowed,
                raw -> choices.stream().filter(choice -> matches(choice, raw)).findFirst());
    }

    static Key<Boolean> flag(String name, boolean fallback, String meaning) {
        return new Key<>(name, fallback, meaning, "true or false", raw -> switch (plain(raw)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        });
    }

    static Key<String> text(String name, String fallback, String pattern, String allowed, String meaning) {
        return new Key<>(
                name,
                fallback,
                meaning,
                allowed,
                raw -> Optional.of(raw)
                        .filter(String.class::isInstance)
                        .map(text -> text.toString().strip())
                        .filter(text -> text.matches(pattern)));
    }

    static Key<String> line(String name, String meaning) {
        return text(name, "", "\\P{Cc}{0,4000}", "one line of text, up to 4000 characters", meaning);
    }

    static Key<Map<String, Double>> weights(String name, String meaning) {
        String allowed = "channels with weights from -16 to 16, such as { V5 = 1, V2 = -1 }";
        return new Key<>(name, Map.of(), meaning, allowed, Key::readWeights);
    }

    /** The dotted name, such as {@code serial.baud}. */
    public String name() {
        return name;
    }

    T fallback() {
        return fallback;
    }

    String meaning() {
        return meaning;
    }

    String allowed() {
        return allowed;
    }

    /** Converts what a file or a flag gave; {@code origin} says where, for the message. */
    T read(Object raw, String origin) {
        return reader.apply(raw)
                .orElseThrow(() -> new BadInputException(
                        origin + ": " + name + " must be " + allowed + ", not " + TomlText.brief(raw) + "."));
    }

    private static boolean matches(Object choice, Object raw) {
        return choice instanceof Integer whole
                ? number(raw).equals(Optional.of(whole.doubleValue()))
                : plain(raw).replace('_', '-').equals(choice);
    }

    private static String plain(Object raw) {
        return raw.toString().strip().toLowerCase(Locale.ROOT);
    }

    private static Optional<Double> number(Object raw) {
        if (raw instanceof Number number) {
            return Optional.of(number.doubleValue());
        }
        return Optional.of(plain(raw))
                .filter(text -> text.matches("[-+]?[0-9]+(\\.[0-9]+)?"))
                .map(Double::valueOf);
    }

    private static Optional<Map<String, Double>> readWeights(Object raw) {
        if (!(raw instanceof Map<?, ?> table)) {
            return Optional.empty();
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : table.entrySet()) {
            Optional<Double> weight = number(entry.getValue()).filter(w -> Math.abs(w) <= LARGEST_WEIGHT);
            String channel = entry.getKey().toString().strip().toUpperCase(Locale.ROOT);
            if (weight.isEmpty() || weights.put(channel, weight.get()) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(Collections.unmodifiableMap(weights));
    }
}
