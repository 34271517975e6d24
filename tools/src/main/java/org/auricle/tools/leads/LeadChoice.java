package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Torso;
import org.jspecify.annotations.Nullable;

/** A lead under study: a named one, or a pair of nodes or electrodes such as {@code n256-n3} or {@code V5-S}. */
record LeadChoice(String label, @Nullable Lead named) {
    private static final Pattern PAIR = Pattern.compile("(\\w+)-(\\w+)");
    private static final Pattern NODE = Pattern.compile("[nN]([1-9]\\d{0,6})");

    /** The two electrodes of a bipolar lead. */
    record Poles(NodeWeights positive, NodeWeights negative) {
        NodeWeights lead() {
            return positive.minus(negative);
        }
    }

    static LeadChoice of(Lead lead) {
        return new LeadChoice(lead.label(), lead);
    }

    static LeadChoice ofNodes(int positive, int negative) {
        return new LeadChoice("n" + (positive + 1) + "-n" + (negative + 1), null);
    }

    static List<LeadChoice> allNamed() {
        return Arrays.stream(Lead.values()).map(LeadChoice::of).toList();
    }

    static LeadChoice parse(String text) {
        String label = text.replace(" ", "");
        Optional<Lead> named = Lead.labelled(label);
        if (named.isPresent()) {
            return of(named.get());
        }
        Matcher pair = PAIR.matcher(label);
        if (pair.matches() && isPole(pair.group(1)) && isPole(pair.group(2))) {
            return new LeadChoice(label, null);
        }
        throw new BadInputException("'" + text + "' is not a lead. Give two nodes or electrodes, such as n256-n3 or"
                + " V5-S, or one of "
                + Arrays.stream(Lead.values()).map(Lead::label).collect(Collectors.joining(", ")) + ".");
    }

    double[] signal(BodyMap map) {
        return named != null ? map.signal(named) : map.signal(poles(map.torso()).lead());
    }

    boolean isBipolar() {
        return named == null || named.terms().size() == 2;
    }

    Poles poles(Torso torso) {
        if (named == null) {
            int minus = label.indexOf('-');
            return new Poles(pole(torso, label.substring(0, minus)), pole(torso, label.substring(minus + 1)));
        }
        if (!isBipolar()) {
            throw new BadInputException(label + " has more than two electrodes. Give a bipolar lead, such as P or R.");
        }
        List<NodeWeights> rising = named.terms().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(term -> torso.electrode(term.getKey()))
                .toList();
        return new Poles(rising.get(1), rising.get(0));
    }

    Map<Measure, Double> published() {
        return named == null ? Map.of() : Published.medians(named);
    }

    /** Whether we, not the torso's source, placed one of the electrodes. */
    boolean isPlacedByUs(Torso torso) {
        if (named != null) {
            return !torso.isGiven(named);
        }
        return Arrays.stream(label.split("-"))
                .flatMap(pole -> Electrode.named(pole).stream())
                .anyMatch(electrode -> !torso.isGiven(electrode));
    }

    private static boolean isPole(String name) {
        return NODE.matcher(name).matches() || Electrode.named(name).isPresent();
    }

    private NodeWeights pole(Torso torso, String name) {
        Matcher node = NODE.matcher(name);
        if (!node.matches()) {
            return torso.electrode(Electrode.named(name).orElseThrow());
        }
        int number = Integer.parseInt(node.group(1));
        int nodes = torso.mesh().nodes().size();
        if (number > nodes) {
            throw new BadInputException("The lead " + label + " names node " + number + ", which the torso lacks. Give"
                    + " nodes from n1 to n" + nodes + ".");
        }
        return NodeWeights.node(number - 1);
    }
}
