package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.auricle.config.Keys;
import org.auricle.config.Montage;
import org.auricle.config.Settings;
import org.auricle.tools.leads.AtrialEnergy.Region;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** The electrodes and mixes that favour the left atrium, in subjects whose atria are known apart. */
final class LeftAtrialStudy {
    private static final RealVector PUBLISHED = new ArrayRealVector(Lead.INDEPENDENT.stream()
            .mapToDouble(LeftAtrialStudy::publishedWeight)
            .toArray());

    /** Past this ratio the right atrium is simply gone, and the digits are those of rounding. */
    private static final int CANCELLED = 100_000;

    /** The mixes that serve all subjects. */
    enum Mix {
        /** The greatest LRR of the pooled subjects. */
        COMMON,
        /** The greatest left-atrial less right-atrial energy. */
        DIFFERENCE,
        PUBLISHED
    }

    /** The rows of the paper's Table 1, and a few more, with the range over its eight models. */
    private enum Way {
        BEST_ELECTRODE("best electrode, individual", "2.04 to 56.8"),
        REGION_MAX("common region, maximum", "0.46 to 21.7"),
        REGION_MEAN("common region, mean", "0.38 to 16.7"),
        REGION_MIN("common region, minimum", "0.31 to 15.8"),
        STANDARD_LEAD("best of the eight leads", "up to 8.38"),
        INDIVIDUAL_MIX("mix, individual", "93 to 580"),
        COMMON_MIX("mix, common", "0.40 to 116"),
        DIFFERENCE_MIX("mix, LA - RA energy", "0.47 to 10.8"),
        PUBLISHED_MIX("mix, published", "0.47 to 10.8");

        private final String label;
        private final String published;

        Way(String label, String published) {
            this.label = label;
            this.published = published;
        }
    }

    /** The LRR that a way gives, and the P RMS that comes with it. */
    private record Yield(double lrr, double rmsUv) {
        static final Yield NONE = new Yield(Double.NaN, Double.NaN);
    }

    private record Subject(
            String name, @Nullable Integer bestNode, Map<String, Double> individualMix, Map<String, Yield> ways) {}

    private record Place(int centre, List<Integer> nodes, double radiusMm, long subjectsAboveFloor, String where) {}

    private final List<AtrialEnergy> subjects;
    private final Torso torso;
    private final double floorMicrovolts;
    private final double radiusMillimetres;
    private final Optional<Region> region;
    private final RealVector common;
    private final RealVector difference;

    LeftAtrialStudy(List<AtrialEnergy> subjects, Torso torso, double floorMicrovolts, double radiusMillimetres) {
        this.subjects = subjects;
        this.torso = torso;
        this.floorMicrovolts = floorMicrovolts;
        this.radiusMillimetres = radiusMillimetres;
        region = AtrialEnergy.commonRegion(subjects, torso.mesh(), radiusMillimetres, floorMicrovolts);
        RealMatrix left = pooled(subjects, AtrialEnergy::left);
        RealMatrix right = pooled(subjects, AtrialEnergy::right);
        common = signed(Mixes.greatestRatio(left, right));
        difference = signed(Mixes.greatestPower(left.subtract(right)));
    }

    RealVector mix(Mix mix) {
        return switch (mix) {
            case COMMON -> common;
            case DIFFERENCE -> difference;
            case PUBLISHED -> PUBLISHED;
        };
    }

    void report(Findings findings) {
        List<Subject> results = subjects.stream().map(this::subject).toList();
        Table table = findings.table("Left-to-right atrial energy ratio (LRR): medians (quartiles)", "Lead")
                .columns("LRR", "Range", "Paper", "P RMS µV");
        Map<String, Object> summary = new LinkedHashMap<>();
        for (Way way : Way.values()) {
            List<Yield> yields = results.stream()
                    .map(subject -> subject.ways.getOrDefault(key(way), Yield.NONE))
                    .toList();
            DoubleSummaryStatistics range = yields.stream()
                    .mapToDouble(Yield::lrr)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            Quartiles lrr = Quartiles.of(yields, Yield::lrr);
            Quartiles rms = Quartiles.of(yields, Yield::rmsUv);

            table.row(
                    way.label,
                    lrr.text(LeftAtrialStudy::ratioText),
                    range.getCount() < 2 ? Table.NONE : ratioText(range.getMin()) + " to " + ratioText(range.getMax()),
                    way.published,
                    rms.text(1));
            summary.put(key(way), new Spread(lrr, rms));
        }
        Map<String, RealVector> mixes = new LinkedHashMap<>();
        Map<String, Object> weights = new LinkedHashMap<>();
        for (Mix mix : Mix.values()) {
            mixes.put(key(mix), mix(mix));
            weights.put(key(mix), Mixes.named(mix(mix)));
        }
        findings.tables().add(Mixes.table("Weights, of length 1", mixes));
        Optional<Place> place = region.map(this::place);
        findings.notes()
                .add(place.map(found -> "The common region is within " + Table.number(radiusMillimetres, 0)
                                + " mm of node " + found.centre + ", " + found.where + ". It reaches the floor of "
                                + floorMicrovolts + " µV in " + found.subjectsAboveFloor + " of " + subjects.size()
                                + " subjects. The paper's is on the lower left of the back.")
                        .orElse("No region reaches the floor of " + floorMicrovolts
                                + " µV in most subjects; try a lower --floor."));
        findings.notes()
                .add("Eight leads can cancel an atrium of fewer than eight sources altogether, so in a simple model the"
                        + " individual mix has no upper limit. Read each ratio with its P RMS.");
        findings.json().put("floor_uv", floorMicrovolts);
        findings.json().put("region", place.orElse(null));
        findings.json().put("mixes", weights);
        findings.json().put("ways", summary);
        findings.json().put("subjects", results);
        addPictures(findings);
    }

    private static String ratioText(double ratio) {
        return ratio > CANCELLED ? ">" + CANCELLED : Table.number(ratio, ratio < 10 ? 2 : ratio < 100 ? 1 : 0);
    }

    private record Spread(Quartiles lrr, Quartiles rmsUv) {}

    private Subject subject(AtrialEnergy subject) {
        Map<Way, Yield> ways = new EnumMap<>(Way.class);
        OptionalInt best = subject.bestNode(floorMicrovolts);
        best.ifPresent(node -> ways.put(Way.BEST_ELECTRODE, new Yield(subject.ratio(node), subject.rms(node))));
        region.ifPresent(found -> {
            double[] ratios = subject.ratios(found);
            Selection.Extremes extremes = Selection.Extremes.of(ratios);
            ways.put(Way.REGION_MAX, at(subject, found.nodes().get(extremes.positive())));
            ways.put(Way.REGION_MEAN, new Yield(Arrays.stream(ratios).average().orElseThrow(), subject.rms(found)));
            ways.put(Way.REGION_MIN, at(subject, found.nodes().get(extremes.negative())));
        });
        ways.put(
                Way.STANDARD_LEAD,
                IntStream.range(0, Mixes.LEADS)
                        .mapToObj(lead -> of(subject, Mixes.only(lead)))
                        .reduce((first, second) -> second.lrr > first.lrr ? second : first)
                        .orElseThrow());
        RealVector individual = signed(
                Mixes.greatestRatio(subject.left().leads(), subject.right().leads()));
        ways.put(Way.INDIVIDUAL_MIX, of(subject, individual));
        ways.put(Way.COMMON_MIX, of(subject, common));
        ways.put(Way.DIFFERENCE_MIX, of(subject, difference));
        ways.put(Way.PUBLISHED_MIX, of(subject, PUBLISHED));
        Map<String, Yield> named = new LinkedHashMap<>();
        ways.forEach((way, result) -> named.put(key(way), result));
        return new Subject(
                subject.name(), best.isPresent() ? best.getAsInt() + 1 : null, Mixes.named(individual), named);
    }

    private Place place(Region found) {
        Mesh mesh = torso.mesh();
        Point centre = mesh.nodes().get(found.centre());
        Point from = centre.minus(torso.origin());
        String where = String.format(
                Locale.ROOT,
                "on the %s, %.0f mm %s of the midline and %.0f mm %s V1",
                centre.z() > mesh.centre().z() ? "front" : "back",
                Math.abs(from.x()),
                from.x() < 0 ? "right" : "left",
                Math.abs(from.y()),
                from.y() < 0 ? "below" : "above");
        return new Place(
                found.centre() + 1,
                found.nodes().stream().map(node -> node + 1).toList(),
                radiusMillimetres,
                AtrialEnergy.reaching(subjects, found, floorMicrovolts),
                where);
    }

    private void addPictures(Findings findings) {
        AtrialEnergy first = subjects.get(0);
        findings.pictures()
                .add(energyPicture("energy-right", "the right atrium of " + first.name(), torso, first.right()));
        findings.pictures()
                .add(energyPicture("energy-left", "the left atrium of " + first.name(), torso, first.left()));
        addRatioPicture(findings, "lrr", "LRR of " + first.name() + ".", first::ratio, picture());
        TorsoPicture withBest = picture();
        first.bestNode(floorMicrovolts).ifPresent(node -> withBest.large("best", NodeWeights.node(node), "#fff"));
        addRatioPicture(
                findings,
                "lrr-floor",
                "The same, grey where the P RMS is below the floor, with the best electrode.",
                node -> first.rms(node) < floorMicrovolts ? Double.NaN : first.ratio(node),
                withBest);
        TorsoPicture withRegion = picture();
        region.ifPresent(found -> found.nodes().forEach(node -> withRegion.mark("", NodeWeights.node(node), "#fff")));
        addRatioPicture(
                findings,
                "lrr-median",
                "The median LRR, grey where the median P RMS is below the floor, with the common region in white.",
                node -> median(subject -> subject.rms(node)) < floorMicrovolts
                        ? Double.NaN
                        : median(subject -> subject.ratio(node)),
                withRegion);
    }

    private void addRatioPicture(
            Findings findings, String name, String caption, IntToDoubleFunction ratioAtNode, TorsoPicture picture) {
        findings.picture(name, caption, () -> {
            double[] logarithms = new double[torso.mesh().nodes().size()];
            Arrays.setAll(logarithms, node -> Math.log(ratioAtNode.applyAsDouble(node)) / Math.log(2));
            return picture.draw(caption, logarithms, ColourScale.logRatio());
        });
    }

    static Findings.Picture energyPicture(String name, String source, Torso torso, AtrialEnergy.Part part) {
        String caption = "P-wave energy from " + source + ", as a share of its maximum.";
        double[] shares = part.nodes().mapDivide(part.nodes().getMaxValue()).toArray();
        return new Findings.Picture(
                name,
                caption,
                () -> new TorsoPicture(torso).withStandardElectrodes().draw(caption, shares, ColourScale.share()));
    }

    private TorsoPicture picture() {
        return new TorsoPicture(torso).withStandardElectrodes().small("Back", torso.electrode(Electrode.BACK));
    }

    private double median(ToDoubleFunction<AtrialEnergy> measure) {
        return Quartiles.of(subjects, measure).median();
    }

    private static Yield at(AtrialEnergy subject, int node) {
        return new Yield(subject.ratio(node), subject.rms(node));
    }

    private static Yield of(AtrialEnergy subject, RealVector mix) {
        return new Yield(subject.ratio(mix), subject.rms(mix));
    }

    private static RealMatrix pooled(List<AtrialEnergy> subjects, Function<AtrialEnergy, AtrialEnergy.Part> atrium) {
        return subjects.stream()
                .map(atrium)
                .map(AtrialEnergy.Part::leads)
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    /** The shipped profile holds the published mix. */
    private static double publishedWeight(Lead lead) {
        Montage montage = Settings.defaults().with(Keys.PROFILE, "twelve-lead").montage();
        return montage.leads().get(2).weights().get(montage.channelNames().indexOf(lead.label()));
    }

    /** An eigenvector has no sign of its own; this gives it the published mix's. */
    private static RealVector signed(RealVector mix) {
        return mix.dotProduct(PUBLISHED) < 0 ? mix.mapMultiply(-1) : mix;
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
