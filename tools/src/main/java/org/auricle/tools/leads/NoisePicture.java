package org.auricle.tools.leads;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.score.Tally;

/** F1 against the level of noise: a column for each group of subjects, with P waves above and R waves below. */
final class NoisePicture {
    private static final int COLUMNS = 3;
    private static final int PANEL_WIDTH = 300;
    private static final int PANEL_HEIGHT = 250;
    private static final int PLOT_WIDTH = 255;
    private static final int PLOT_HEIGHT = 160;
    private static final int LEFT = 44;

    /** Some subjects' summed tallies, for each lead at each level. */
    record Group(String name, boolean simulated, Map<Lead, List<Tally>> tallies) {
        List<Tally> of(Lead lead) {
            return tallies.getOrDefault(lead, List.of());
        }
    }

    private NoisePicture() {}

    static String draw(List<Double> levelsMicrovolts, List<Group> groups) {
        int rows = 2 * ((groups.size() + COLUMNS - 1) / COLUMNS);
        int width = 20 + PANEL_WIDTH * Math.min(COLUMNS, groups.size());
        Svg svg = new Svg(width, rows * PANEL_HEIGHT + 6, "Detection against noise");
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            int left = LEFT + PANEL_WIDTH * (index % COLUMNS);
            int top = 46 + 2 * PANEL_HEIGHT * (index / COLUMNS);
            svg.heading(left, top - 30, "start", group.name);
            panel(svg, levelsMicrovolts, group, Wave.P, left, top);
            panel(svg, levelsMicrovolts, group, Wave.QRS, left, top + PANEL_HEIGHT - 10);
        }
        return svg.finish();
    }

    private static void panel(Svg svg, List<Double> levels, Group group, Wave wave, int left, int top) {
        int bottom = top + PLOT_HEIGHT;
        svg.text(left, top - 11, "start", Svg.INK, (wave == Wave.P ? "P" : "R") + " waves, F1 in %");
        for (int percent = 0; percent <= 100; percent += 25) {
            double y = y(percent, bottom);
            svg.line(left, y, left + PLOT_WIDTH, y, Svg.RULE);
            svg.text(left - 5, y + 4, "end", Svg.MUTED, Integer.toString(percent));
        }
        double[] xs = IntStream.range(0, levels.size())
                .mapToDouble(level -> left + (level + 0.5) * PLOT_WIDTH / levels.size())
                .toArray();
        for (int level = 0; level < xs.length; level++) {
            svg.text(xs[level], bottom + 16, "middle", Svg.MUTED, Table.number(levels.get(level), 0));
        }
        svg.text(left + PLOT_WIDTH / 2.0, bottom + 32, "middle", Svg.MUTED, "noise, µV RMS");
        List<Lead> leads = wave == Wave.P ? NoiseStudy.P_LEADS : NoiseStudy.R_LEADS;
        for (int series = leads.size() - 1; series >= 0; series--) {
            String colour = Svg.colour(series);
            double[] ys = group.of(leads.get(series)).stream()
                    .mapToDouble(tally -> y(tally.f1(), bottom))
                    .toArray();
            svg.curve(xs, ys, colour);
            for (int level = 0; level < xs.length; level++) {
                svg.dot(xs[level], ys[level], 2.5 + series * 0.8, colour, colour);
            }
            double y = bottom - 11 - 15 * (leads.size() - 1 - series);
            svg.box(left + 6, y - 1.5, 14, 3, colour);
            svg.text(left + 25, y + 4, "start", Svg.INK, leads.get(series).label());
        }
    }

    private static double y(double percent, int bottom) {
        return bottom - percent * PLOT_HEIGHT / 100;
    }
}
