package org.auricle.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value given to a setting, not yet checked.
 *
 * @param origin the file and line, or the flag, for messages
 */
record Assignment(Key<?> key, Object value, String origin) {
    /** Reads {@code KEY=VALUE}. Text needs no quotes here. */
    static Assignment ofFlag(String flag) {
        int equals = flag.indexOf('=');
        if (equals < 0) {
            throw new BadInputException("--set " + flag + ": write KEY=VALUE, such as analysis.mains_hertz=50.");
        }
        String name = flag.substring(0, equals);
        String text = flag.substring(equals + 1).strip();
        Key<?> key = find(name).orElseThrow(() -> unknown(name, "--set"));
        Object value = text;
        if (text.startsWith("{") || text.startsWith("\"") || text.startsWith("'")) {
            TomlParseResult parsed = parse("value = " + text, "--set " + key.name());
            value = parsed.hasErrors() ? text : plain(Objects.requireNonNull(parsed.get("value")));
        }
        return new Assignment(key, value, "--set");
    }

    /** Reads a TOML document, the version first: a newer format explains any unknown key. */
    static List<Assignment> ofDocument(String text, String file) {
        TomlParseResult document = parse(text, file);
        if (document.hasErrors()) {
            TomlParseError error = document.errors().get(0);
            int line = error.position().line();
            String quoted =
                    TomlText.brief(text.lines().skip(line - 1L).findFirst().orElse(""));
            throw new BadInputException(file + ", line " + line + ": " + quoted + " is not TOML (" + error.getMessage()
                    + "). Write name = value, with text in straight quotes, a decimal point, and # before comments.");
        }
        if (document.get("version") instanceof Long version && version > Keys.VERSION.fallback()) {
            throw new BadInputException(file + ": these settings have version " + version
                    + ", and this Auricle reads version " + Keys.VERSION.fallback() + ". Upgrade Auricle.");
        }
        List<Assignment> found = new ArrayList<>();
        collect(document, "", file, found);
        return found;
    }

    private static TomlParseResult parse(String text, String origin) {
        try {
            return Toml.parse(text);
        } catch (StackOverflowError e) {
            throw new BadInputException(origin + ": brackets nest too deeply for settings. Check the text.", e);
        } catch (AssertionError | RuntimeException e) {
            // The parser throws, where it should report, on a broken escape, as in a Windows path.
            throw new BadInputException(origin + ": not TOML. Put text that holds a backslash in single quotes.", e);
        }
    }

    private static void collect(TomlTable table, String prefix, String file, List<Assignment> found) {
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String name = prefix + entry.getKey();
            TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
            String origin = position == null ? file : file + ", line " + position.line();
            Optional<Key<?>> key = find(name);
            if (key.isPresent()) {
                if (found.stream().anyMatch(earlier -> earlier.key.equals(key.get()))) {
                    throw new BadInputException(origin + ": " + key.get().name() + " is given twice. Remove one.");
                }
                found.add(new Assignment(key.get(), plain(entry.getValue()), origin));
            } else if (entry.getValue() instanceof TomlTable section) {
                collect(section, name + ".", file, found);
            } else {
                throw unknown(name, origin);
            }
        }
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            Map<String, Object> entries = new LinkedHashMap<>();
            table.entrySet().forEach(entry -> entries.put(entry.getKey(), plain(entry.getValue())));
            return entries;
        }
        return value instanceof TomlArray array
                ? array.toList().stream().map(Assignment::plain).toList()
                : value;
    }

    private static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    }

    private static Optional<Key<?>> find(String name) {
        return Keys.all().stream()
                .filter(key -> key.name().equals(normal(name)))
                .findFirst();
    }

    private static BadInputException unknown(String name, String origin) {
        String wanted = normal(name);
        String leaf = wanted.substring(wanted.lastIndexOf('.') + 1);
        String section = wanted.substring(0, wanted.indexOf('.') + 1);
        List<String> names = Keys.all().stream().map(Key::name).toList();
        String hint = names.stream()
                .filter(known -> ("." + known).endsWith("." + leaf))
                .min(Comparator.comparingInt(String::length))
                .map(known -> " Did you mean " + known + "?")
                .orElse("");
        List<String> beside = names.stream()
                .filter(known -> !section.isEmpty() && known.startsWith(section))
                .toList();
        List<String> allowed = beside.isEmpty()
                ? names.stream()
                        .map(known -> known.replaceFirst("\\..*", ".*"))
                        .distinct()
                        .toList()
                : beside;
        return new BadInputException(origin + ": there is no setting " + TomlText.brief(name) + "." + hint
                + " Allowed: " + String.join(", ", allowed) + ".");
    }
}
