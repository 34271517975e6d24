package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;

/** The parts of a beat that leads are measured over. */
enum Wave {
    P("P"),
    QRS("QRS"),
    STT("ST-T");

    final String label;

    Wave(String label) {
        this.label = label;
    }

    /** The name in JSON and in file names. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Something worked out for each of some waves. */
    static <T> Map<Wave, T> each(List<Wave> waves, Function<Wave, T> work) {
        Map<Wave, T> results = new EnumMap<>(Wave.class);
        waves.forEach(wave -> results.put(wave, work.apply(wave)));
        return results;
    }

    /** The waves that a map has. */
    static List<Wave> of(BodyMap map) {
        return map.waves().p() == null ? List.of(QRS, STT) : List.of(values());
    }

    Window window(BodyMap map) {
        return switch (this) {
            case P -> map.pWindow();
            case QRS -> map.waves().qrs();
            case STT -> map.waves().stt();
        };
    }

    double rms(BodyMap map, double[] signal) {
        return rms(window(map).of(signal));
    }

    /** The signed maximum, which is what the papers call amplitude. */
    double max(BodyMap map, double[] signal) {
        return Arrays.stream(window(map).of(signal)).max().orElseThrow();
    }

    double peakToPeak(BodyMap map, double[] signal) {
        return max(map, signal) - Arrays.stream(window(map).of(signal)).min().orElseThrow();
    }

    static double rms(double[] values) {
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        return Math.sqrt(squares / values.length);
    }
}
