package org.auricle.tools.map;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a map, as a mixin. All may be left out. */
public final class MapOptions {
    private static final Pattern SPAN =
            Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\s*[-:–]\\s*(-?\\d+(?:\\.\\d+)?)(?:\\s*ms)?");

    /** The windows that a flag can give. */
    enum Flag {
        P("--p-window"),
        QRS("--qrs-window"),
        STT("--stt-window");

        final String spelling;

        Flag(String spelling) {
            this.spelling = spelling;
        }
    }

    @Option(
            names = "--torso",
            paramLabel = "MESH",
            description = "A map's mesh: a .pts file with its .fac file, or a .tri file. Default: the one beside the"
                    + " map that fits it.")
    @Nullable
    Path torso;

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            description = "The node of each of a map's signals, one a line; the other nodes are interpolated."
                    + " Default: the fitting list beside the mesh with 'node' in its name.")
    @Nullable
    Path nodes;

    @Option(
            names = "--electrodes",
            paramLabel = "FILE",
            description = "Lines such as 'V1 169' that place electrodes on the mesh. A mesh other than Dalhousie's"
                    + " or Nijmegen's needs V1, V2 and LL.")
    @Nullable
    Path electrodes;

    @Option(names = "--detect-waves", description = "Find a map's waves even where its file states them.")
    boolean detectWaves;

    final Map<Flag, Span> windows = new EnumMap<>(Flag.class);

    @Option(names = "--p-window", paramLabel = "MS-MS", description = "A map's P wave. Default: stated, or found.")
    void setP(String text) {
        set(Flag.P, text);
    }

    @Option(names = "--qrs-window", paramLabel = "MS-MS", description = "A map's QRS complex.")
    void setQrs(String text) {
        set(Flag.QRS, text);
    }

    @Option(names = "--stt-window", paramLabel = "MS-MS", description = "A map's ST-T segment.")
    void setStt(String text) {
        set(Flag.STT, text);
    }

    /** Whether any of the options is given. */
    public boolean isAnyGiven() {
        return torso != null || nodes != null || electrodes != null || detectWaves || !windows.isEmpty();
    }

    private void set(Flag flag, String text) {
        Matcher ends = SPAN.matcher(text.strip());
        Span span = ends.matches()
                ? new Span(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)))
                : new Span(0, 0);
        if (span.isEmpty()) {
            throw new BadInputException(
                    flag.spelling + " must be a start and a later end in ms, such as 411-521, not '" + text + "'");
        }
        windows.put(flag, span);
    }
}
