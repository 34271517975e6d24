package org.auricle.tools.patient;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;

/**
 * What happens to the simulated patient: a name, or steps {@code RHYTHM[@RATE][:SECONDS][+DISTURBANCE[=LEVEL]]...} with
 * commas between them, such as {@code sinus:30,af@120:60+muscle=25,pause:4,sinus:30}.
 */
public final class Scenario {
    private static final String DEMO = "sinus:30,atrial-ectopy:25,ventricular-ectopy:25,sinus:10,af:60,pause:3.2,"
            + "sinus:20,wenckebach:25,sinus:15,vt:5,sinus:15+wander=250+mains50,sinus:8+lead-off,sinus:18.8";
    private static final Map<String, String> NAMED = named();

    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?)";
    private static final Pattern RHYTHM = Pattern.compile("([a-z0-9-]+)(?:@" + NUMBER + ")?(?::" + NUMBER + ")?");
    private static final Pattern DISTURBANCE = Pattern.compile("([a-z0-9-]+)(?:=" + NUMBER + ")?");
    private static final int MOST_STEPS = 10_000;
    private static final int MOST_SECONDS = 60 * 86_400;
    private static final int MOST_MICROVOLTS = 100_000;
    private static final int FASTEST_PER_MINUTE = 350;
    private static final int FASTEST_SINUS_PER_MINUTE = 200;

    private final List<Step> steps;
    private final double seconds;

    private Scenario(List<Step> steps, double seconds) {
        this.steps = steps;
        this.seconds = seconds;
    }

    /** A few minutes in which much of what the product finds happens once. */
    public static Scenario demo() {
        return parse(DEMO);
    }

    /** The scenarios that have a name, with their steps. Each rhythm and disturbance has one, set in sinus rhythm. */
    public static Map<String, String> names() {
        return new LinkedHashMap<>(NAMED);
    }

    /** Reads a name or a list of steps, or throws {@link BadInputException}. */
    public static Scenario parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        String[] parts = NAMED.getOrDefault(plain, plain).split(",", -1);
        if (parts.length > MOST_STEPS) {
            throw new BadInputException(
                    "The scenario has " + parts.length + " steps. Give at most " + MOST_STEPS + "; it can repeat.");
        }
        List<Step> steps = Arrays.stream(parts).map(part -> step(part.strip())).toList();
        return new Scenario(steps, 0)
                .lasting(steps.stream().mapToDouble(Step::seconds).sum());
    }

    /** The same steps, cut short or repeated to fill a duration. */
    public Scenario lasting(double otherSeconds) {
        if (!(otherSeconds >= 1 && otherSeconds <= MOST_SECONDS)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "A scenario cannot last %s s. Give from 1 to %d seconds (60 days).",
                    otherSeconds,
                    MOST_SECONDS));
        }
        return new Scenario(steps, otherSeconds);
    }

    public double seconds() {
        return seconds;
    }

    /** One span for each step and disturbance but the background, in order of their starts; made as they are read. */
    public Stream<Truth.DisturbanceSpan> disturbances() {
        return Stream.iterate(new Timeline(this), line -> line.start() < seconds, Timeline::next)
                .flatMap(line -> line.step().levels().entrySet().stream()
                        .filter(level -> level.getValue() > 0 && level.getKey() != Disturbance.BACKGROUND)
                        .map(level -> new Truth.DisturbanceSpan(
                                level.getKey(),
                                level.getValue(),
                                Truth.sample(line.start()),
                                Truth.sample(Math.min(seconds, line.end())))));
    }

    /** The step with this number, counting on through the repeats. */
    Step step(long number) {
        return steps.get((int) (number % steps.size()));
    }

    private static Map<String, String> named() {
        Map<String, String> named = new LinkedHashMap<>();
        named.put("demo", DEMO);
        for (Rhythm rhythm : Rhythm.values()) {
            named.put(rhythm.label(), "sinus:40," + rhythm.label() + ",sinus:40");
        }
        for (Disturbance disturbance : Disturbance.values()) {
            if (disturbance != Disturbance.BACKGROUND) {
                named.put(disturbance.label(), "sinus:40,sinus:40+" + disturbance.label() + ",sinus:40");
            }
        }
        return named;
    }

    private static Step step(String text) {
        String[] parts = text.split("\\+", -1);
        Matcher head = match(RHYTHM, parts[0], text);
        Rhythm rhythm = find("rhythm", Rhythm.values(), Rhythm::label, head.group(1), text);
        double perMinute = rhythm.usualPerMinute();
        if (head.group(2) != null) {
            perMinute = within("the rate", head.group(2), 20, fastest(rhythm), text);
        }
        double seconds = rhythm.usualSeconds();
        if (head.group(3) != null) {
            seconds = within("the seconds", head.group(3), 1, MOST_SECONDS, text);
        }
        Map<Disturbance, Double> levels = new EnumMap<>(Disturbance.class);
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            Matcher tail = match(DISTURBANCE, part, text);
            Disturbance disturbance =
                    find("disturbance", Disturbance.values(), Disturbance::label, tail.group(1), text);
            levels.put(
                    disturbance,
                    tail.group(2) == null
                            ? disturbance.usualLevel()
                            : within("the level", tail.group(2), 0, MOST_MICROVOLTS, text));
        }
        return new Step(rhythm, seconds, perMinute, levels);
    }

    private static int fastest(Rhythm rhythm) {
        return switch (rhythm) {
            case FLUTTER, FLUTTER_4TO1, FLUTTER_VARIABLE, VENTRICULAR_FLUTTER -> FASTEST_PER_MINUTE;
            case SVT, VT -> 250;
            default -> FASTEST_SINUS_PER_MINUTE;
        };
    }

    private static Matcher match(Pattern pattern, String part, String step) {
        Matcher matcher = pattern.matcher(part.strip());
        if (!matcher.matches()) {
            throw bad(
                    step,
                    "it is not a step. Write RHYTHM[@RATE][:SECONDS][+DISTURBANCE[=LEVEL]], as in af@120:60+muscle=25");
        }
        return matcher;
    }

    private static <T> T find(String what, T[] choices, Function<T, String> label, String name, String step) {
        return Arrays.stream(choices)
                .filter(choice -> label.apply(choice).equals(name))
                .findFirst()
                .orElseThrow(() -> bad(
                        step,
                        "there is no " + what + " called " + name + ". Choose from "
                                + Arrays.stream(choices).map(label).collect(Collectors.joining(", "))));
    }

    private static double within(String what, String number, int lowest, int highest, String step) {
        double value = Double.parseDouble(number);
        if (value < lowest || value > highest) {
            throw bad(step, what + " must be from " + lowest + " to " + highest + ", not " + number);
        }
        return value;
    }

    private static BadInputException bad(String step, String problem) {
        return new BadInputException("Scenario step \"" + step + "\": " + problem + ".");
    }
}
