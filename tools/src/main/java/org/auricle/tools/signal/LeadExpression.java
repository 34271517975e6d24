package org.auricle.tools.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;

/**
 * A lead written as a linear expression of named signals: {@code ii}, {@code V5-V2}, {@code 0.5*I+II} or
 * {@code (n60+n101)/2}.
 *
 * <p>Letter case does not matter, and the longest name that fits wins, so names may hold spaces and dashes. {@code #2}
 * is the second signal, whatever its name.
 */
public final class LeadExpression {
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[^-+*/()]+");
    private static final String AFTER_A_NAME = "+-*/)";
    private static final int MOST_NAMES_LISTED = 24;
    private static final int DEEPEST_NESTING = 32;

    private final String original;
    private final String text;
    private final List<String> names;
    private final Map<String, Integer> spellings = new LinkedHashMap<>();
    private int at;

    private LeadExpression(String original, List<String> names) {
        this.original = original;
        this.text = fold(original);
        this.names = names;
        for (int signal = 0; signal < names.size(); signal++) {
            spellings.put("#" + (signal + 1), signal);
        }
        for (int signal = 0; signal < names.size(); signal++) {
            spellings.putIfAbsent(fold(names.get(signal)), signal);
        }
        for (int signal = 0; signal < names.size(); signal++) {
            spellings.putIfAbsent(SignalNames.plain(fold(names.get(signal))), signal);
        }
        spellings.remove("");
    }

    /**
     * Finds the weight of each signal.
     *
     * @throws BadInputException with the cause and the remedy, for the caller to put the file's name before
     */
    public static double[] parse(String expression, List<String> names) {
        return new LeadExpression(expression, names).weights();
    }

    /** Whether an expression can be made of these signals. */
    public static boolean fits(String expression, List<String> names) {
        try {
            return parse(expression, names).length > 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** The names as a message lists them. */
    public static String list(List<String> names) {
        List<String> shown = new ArrayList<>();
        for (int signal = 0; signal < names.size(); signal++) {
            String name = names.get(signal);
            boolean needsNumber = name.isBlank() || names.indexOf(name) != names.lastIndexOf(name);
            shown.add(needsNumber ? ("#" + (signal + 1) + " " + name).strip() : name);
        }
        if (shown.size() > MOST_NAMES_LISTED) {
            shown.subList(MOST_NAMES_LISTED / 2, shown.size() - MOST_NAMES_LISTED / 2)
                    .clear();
            shown.add(MOST_NAMES_LISTED / 2, "...");
        }
        return String.join(", ", shown);
    }

    private static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('−', '-').replace('–', '-');
    }

    private double[] weights() {
        double[] form = sum(0);
        if (at < text.length()) {
            throw malformed("'" + text.substring(at) + "' is left over");
        }
        if (Arrays.stream(form).anyMatch(weight -> !Double.isFinite(weight))) {
            throw malformed("it divides by zero or holds a huge number");
        }
        if (isConstant(form) || constant(form) != 0) {
            throw malformed(constant(form) == 0 ? "its terms cancel" : "a number stands alone in it");
        }
        return Arrays.copyOf(form, names.size());
    }

    /** Like the other rules, returns a weight for each signal and then a constant. */
    private double[] sum(int depth) {
        double[] total = new double[names.size() + 1];
        do {
            double sign = 1;
            while (peek() == '+' || peek() == '-') {
                sign *= text.charAt(at++) == '-' ? -1 : 1;
            }
            double[] term = product(depth);
            for (int i = 0; i < total.length; i++) {
                total[i] += sign * term[i];
            }
        } while (peek() == '+' || peek() == '-');
        return total;
    }

    private double[] product(int depth) {
        double[] left = factor(depth);
        while (at < text.length() && "+-)".indexOf(peek()) < 0) {
            boolean divides = peek() == '/';
            if (divides || peek() == '*') {
                at++;
            }
            double[] right = factor(depth);
            if (isConstant(right)) {
                left = scaled(left, divides ? 1 / constant(right) : constant(right));
            } else if (isConstant(left) && !divides) {
                left = scaled(right, constant(left));
            } else {
                throw malformed("signals can be added and scaled, but not multiplied or divided");
            }
        }
        return left;
    }

    private double[] factor(int depth) {
        peek();
        double[] form = new double[names.size() + 1];
        String name = longestName();
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        boolean isNumber = number.lookingAt();
        boolean scales = isNumber
                && number.end() == at + name.length()
                && (text.substring(number.end()).stripLeading().startsWith("*")
                        || text.substring(0, at).stripTrailing().endsWith("/"));
        if (!name.isEmpty() && !scales) {
            form[spellings.getOrDefault(name, 0)] = 1;
            at += name.length();
        } else if (isNumber) {
            form[names.size()] = Double.parseDouble(number.group());
            at = number.end();
        } else if (peek() == '-' && depth < DEEPEST_NESTING) {
            at++;
            form = scaled(factor(depth + 1), -1);
        } else if (peek() == '(' && depth < DEEPEST_NESTING) {
            at++;
            form = sum(depth + 1);
            if (peek() != ')') {
                throw malformed("a bracket is not closed");
            }
            at++;
        } else {
            throw unknownName();
        }
        return form;
    }

    private String longestName() {
        String longest = "";
        for (String name : spellings.keySet()) {
            if (name.length() > longest.length() && text.startsWith(name, at)) {
                String rest = text.substring(at + name.length()).stripLeading();
                longest = rest.isEmpty() || AFTER_A_NAME.indexOf(rest.charAt(0)) >= 0 ? name : longest;
            }
        }
        return longest;
    }

    /** Skips spaces and shows the next character, or a space at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private boolean isConstant(double[] form) {
        return Arrays.stream(form, 0, names.size()).allMatch(weight -> weight == 0);
    }

    private double constant(double[] form) {
        return form[names.size()];
    }

    private static double[] scaled(double[] form, double factor) {
        return Arrays.stream(form).map(weight -> weight * factor).toArray();
    }

    private BadInputException unknownName() {
        String typed = original.strip().length() == text.length() ? original.strip() : text;
        Matcher word = WORD.matcher(text).region(at, text.length());
        return word.lookingAt()
                ? new BadInputException("no signal is named '"
                        + typed.substring(at, word.end()).strip() + "'; choose among " + list(names))
                : malformed("a signal's name is missing");
    }

    private BadInputException malformed(String cause) {
        return new BadInputException("cannot use the lead '" + original + "': " + cause
                + "; write a name or a sum such as V5-V2 or 0.5*I+II, from " + list(names));
    }
}
