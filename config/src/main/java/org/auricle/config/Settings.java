package org.auricle.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A complete, checked and immutable set of settings. */
public final class Settings {
    private static final List<Key<Integer>> PINS =
            List.of(Keys.PIN_DATA_READY, Keys.PIN_RESET, Keys.PIN_POWER_DOWN, Keys.PIN_BUTTON, Keys.PIN_LED);

    private final Map<Key<?>, Assignment> given;

    private Settings(Map<Key<?>, Assignment> given) {
        this.given = given;
    }

    /** The shipped defaults. */
    public static Settings defaults() {
        return new Settings(Map.of());
    }

    /**
     * The defaults, overlaid by a TOML file and then by {@code KEY=VALUE} flags.
     *
     * @throws BadInputException naming the first setting that cannot be used
     */
    public static Settings load(@Nullable Path file, List<String> flags) {
        List<Assignment> assignments = new ArrayList<>(file == null ? List.of() : SettingsFile.read(file));
        flags.forEach(flag -> assignments.add(Assignment.ofFlag(flag)));
        return defaults().overlay(assignments);
    }

    /** Reads the settings that a recording holds. */
    public static Settings parse(String toml) {
        return defaults().overlay(Assignment.ofDocument(toml, "the recording's settings"));
    }

    /** These settings with one changed. Change the profile before the leads that need it. */
    public <T> Settings with(Key<T> key, T value) {
        return overlay(List.of(new Assignment(key, value, "settings")));
    }

    public <T> T get(Key<T> key) {
        Assignment assignment = given.get(key);
        return assignment == null ? key.fallback() : key.read(assignment.value(), assignment.origin());
    }

    /** The channels and leads that the profile and the lead settings give. */
    public Montage montage() {
        return Profiles.montage(this);
    }

    /** A settings file that holds the version and what differs from the defaults. */
    public String toToml() {
        return toml(key -> key.equals(Keys.VERSION) || !get(key).equals(key.fallback()), true);
    }

    /** A settings file that holds every setting. */
    public String toFullToml() {
        return toml(key -> true, true);
    }

    /** What a recording keeps: the origin of each lead, and every setting that shapes its signals or its findings. */
    public String toRecordedToml() {
        StringBuilder text = new StringBuilder();
        for (Montage.Lead lead : montage().leads()) {
            String origin = lead.origin().equals(get(Keys.LEADS_ORIGIN)) ? "see leads.origin" : lead.origin();
            text.append("# Lead ")
                    .append(lead.name())
                    .append(": ")
                    .append(origin)
                    .append('\n');
        }
        return text + toml(key -> !key.name().matches("(spi|pins|serial|ble|log)\\..*"), false);
    }

    /** Refuses the value of {@code key}, saying where it was given. */
    BadInputException refusal(Key<?> key, String reason) {
        Assignment assignment = given.get(key);
        return new BadInputException(
                (assignment == null ? "" : assignment.origin() + ": ") + key.name() + " " + reason);
    }

    private Settings overlay(List<Assignment> assignments) {
        Map<Key<?>, Assignment> merged = new HashMap<>(given);
        for (Assignment assignment : assignments) {
            Object checked = assignment.key().read(assignment.value(), assignment.origin());
            merged.put(assignment.key(), new Assignment(assignment.key(), checked, assignment.origin()));
        }
        Settings settings = new Settings(merged);
        settings.requireDistinctPins();
        Profiles.montage(settings);
        return settings;
    }

    private void requireDistinctPins() {
        for (Key<Integer> pin : PINS) {
            for (Key<Integer> other : PINS) {
                if (given.containsKey(pin) && !pin.equals(other) && get(pin).equals(get(other))) {
                    throw refusal(pin, "is GPIO " + get(pin) + ", as is " + other.name() + ". Give each its own pin.");
                }
            }
        }
    }

    private String toml(Predicate<Key<?>> wanted, boolean commented) {
        StringBuilder text = new StringBuilder();
        String section = "";
        for (Key<?> key : Keys.all().stream().filter(wanted).toList()) {
            int dot = key.name().indexOf('.');
            if (dot > 0 && !key.name().substring(0, dot).equals(section)) {
                section = key.name().substring(0, dot);
                text.append("\n[").append(section).append("]\n");
            }
            if (commented) {
                text.append("# ")
                        .append(key.meaning())
                        .append(" Takes ")
                        .append(key.allowed())
                        .append(".\n");
            }
            text.append(key.name().substring(dot + 1))
                    .append(" = ")
                    .append(TomlText.of(get(key)))
                    .append('\n');
        }
        return text.toString();
    }
}
