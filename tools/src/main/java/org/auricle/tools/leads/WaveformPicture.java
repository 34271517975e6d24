package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.auricle.tools.html.Axis;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Waves;
import org.auricle.tools.map.Window;

/** Leads of one map drawn over each other: the whole beat, and its P wave enlarged. */
final class WaveformPicture {
    private static final int TOP = 56;
    private static final int BOTTOM = 290;

    private WaveformPicture() {}

    static String draw(BodyMap map, Map<String, double[]> leads) {
        Svg svg = new Svg(900, 330, "Waveforms of " + map.name());
        double legend = 56;
        int series = 0;
        for (String label : leads.keySet()) {
            svg.box(legend, 12, 18, 3, Svg.colour(series++));
            svg.text(legend + 23, 18, "start", Svg.INK, label);
            legend += 44 + 7 * label.length();
        }
        Waves waves = map.waves();
        Window p = waves.p();
        int margin = (int) (0.04 * map.rateHertz());
        int first = Math.max(0, (p == null ? waves.qrs() : p).first() - margin);
        panel(
                svg,
                map,
                leads,
                new Window(first, Math.min(map.samples() - 1, waves.stt().last() + margin)),
                56,
                560);
        if (p != null) {
            int last =
                    Math.max(p.last(), Math.min(p.last() + margin, waves.qrs().first() - margin / 4));
            panel(svg, map, leads, new Window(first, last), 630, 885);
        }
        return svg.finish();
    }

    private static void panel(Svg svg, BodyMap map, Map<String, double[]> leads, Window shown, int left, int right) {
        double perSample = (double) (right - left) / Math.max(1, shown.length() - 1);
        for (Wave wave : Wave.of(map)) {
            if (wave.window(map).last() <= shown.last()) {
                Window window = wave.window(map);
                double x = left + (window.first() - shown.first()) * perSample;
                double width = (window.length() - 1) * perSample;
                svg.box(x, TOP, width, BOTTOM - TOP, wave == Wave.QRS ? "#e6ecf1" : "#f3f6f8");
                svg.text(x + width / 2, TOP - 6, "middle", Svg.MUTED, wave.label);
            }
        }
        DoubleSummaryStatistics range = leads.values().stream()
                .flatMapToDouble(signal -> Arrays.stream(shown.of(signal)))
                .summaryStatistics();
        double step = Math.max(1, Axis.step(range.getMax() - range.getMin(), 7));
        long lowest = (long) Math.floor(range.getMin() / step);
        long highest = Math.max(lowest + 1, (long) Math.ceil(range.getMax() / step));
        double perMicrovolt = (BOTTOM - TOP) / ((highest - lowest) * step);
        for (long tick = lowest; tick <= highest; tick++) {
            double y = BOTTOM - (tick - lowest) * step * perMicrovolt;
            svg.line(left, y, right, y, tick == 0 ? Svg.MUTED : Svg.RULE);
            svg.text(left - 5, y + 4, "end", Svg.MUTED, Table.number(tick * step, 0));
        }
        svg.text(left - 5, TOP - 14, "end", Svg.MUTED, "µV");
        double start = map.millis(shown.first());
        double end = map.millis(shown.last());
        double millisStep = Axis.step(end - start, (right - left) / 55);
        for (long tick = (long) Math.ceil(start / millisStep); tick * millisStep < end; tick++) {
            double x = left + (tick * millisStep - start) / (end - start) * (right - left);
            svg.line(x, BOTTOM, x, BOTTOM + 4, Svg.MUTED);
            svg.text(x, BOTTOM + 17, "middle", Svg.MUTED, Table.number(tick * millisStep, 0));
        }
        svg.text((left + right) / 2.0, BOTTOM + 33, "middle", Svg.MUTED, "ms");
        double[] xs = IntStream.range(0, shown.length())
                .mapToDouble(sample -> left + sample * perSample)
                .toArray();
        int series = 0;
        for (double[] signal : leads.values()) {
            double[] ys = Arrays.stream(shown.of(signal))
                    .map(value -> BOTTOM - (value - lowest * step) * perMicrovolt)
                    .toArray();
            svg.curve(xs, ys, Svg.colour(series++));
        }
    }
}
