package org.auricle.tools.summary;

import java.util.Locale;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;

/** Findings and quantities in a reader's words. */
public final class Wording {
    private Wording() {}

    public static String name(EpisodeKind kind, EpisodeDetail detail) {
        return switch (detail) {
            case LONG_PR -> "AV block, long PR";
            case DROPPED_BEATS -> "AV block, dropped beats";
            case DISSOCIATION -> "AV block, dissociation";
            case VENTRICULAR_FLUTTER -> "Ventricular flutter";
            case ONE_LEAD -> "One lead off";
            case NONE -> name(kind);
        };
    }

    public static String name(EpisodeKind kind) {
        return switch (kind) {
            case AF -> "Atrial fibrillation";
            case FLUTTER -> "Atrial flutter";
            case SVT -> "Supraventricular tachycardia";
            case VT -> "Ventricular tachycardia";
            case BRADYCARDIA -> "Bradycardia";
            case TACHYCARDIA -> "Tachycardia";
            case PAUSE -> "Pause";
            case AV_BLOCK -> "AV block";
            case LEAD_OFF -> "Lead off";
            case NOISE -> "Noise";
        };
    }

    /** Such as 2.4 s, 3 min 20 s or 13 d 4 h. */
    public static String duration(double seconds) {
        if (seconds > 0 && seconds < 0.1) {
            return Math.round(seconds * 1000) + " ms";
        }
        if (seconds > 0 && seconds < 59.95) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        long whole = Math.round(seconds);
        if (whole < 3600) {
            return whole == 0 ? "0 s" : twoUnits(whole, 60, "min", "s");
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 48 * 60
                ? twoUnits(minutes, 60, "h", "min")
                : twoUnits(Math.round(seconds / 3600), 24, "d", "h");
    }

    private static String twoUnits(long small, int inLarge, String largeUnit, String smallUnit) {
        String large = small / inLarge + " " + largeUnit;
        return small % inLarge == 0 ? large : large + " " + small % inLarge + " " + smallUnit;
    }

    /** A share to one decimal, which never rounds a little to none, or nearly all to all. */
    public static String percent(double percent) {
        if (percent > 0 && percent < 0.1) {
            return "< 0.1 %";
        }
        if (percent > 99.9 && percent < 100) {
            return "> 99.9 %";
        }
        return String.format(Locale.ROOT, percent == 0 || percent == 100 ? "%.0f %%" : "%.1f %%", percent);
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as 1 pair or 1,200 pairs. */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }
}
