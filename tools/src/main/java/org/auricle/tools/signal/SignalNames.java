package org.auricle.tools.signal;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a signal says about it. */
public final class SignalNames {
    private static final Pattern PREFIX = Pattern.compile("^(?:(?:ecg|ekg|lead)[ _:-]+)+(?=.)");
    private static final Pattern ECG =
            Pattern.compile(".*(?:ecg|ekg|electrocardio).*|[pr]|[pr][ _-]lead|lead[ _]?\\w{1,3}|(?:ml|d)?i{1,3}|av[rlf]"
                    + "|(?:m?v|mcl|ml|c[bcms])\\d?r?|v\\d-v\\d");
    private static final Pattern SOMETHING_ELSE = Pattern.compile("(?<![a-z])(?:(?:e[emo]g|ppg|eda|gsr|abp|art|bp|pap"
            + "|cvp|icp|hrv?|rr|bpm|spo2|sao2|co2|flag|flags)(?![a-z])|pleth|resp|acc|gyr|temp|marker|event|status"
            + "|trigger|batt|quality|annot|counter|packet|pulse|heart.?rate|lead.?off)");
    private static final Pattern NUMBERED = Pattern.compile("(?:ch|chan|channel|signal|sig)[ _]?\\d*");

    private SignalNames() {}

    /** The name in lower case without a leading "ECG" or "Lead", so that "ECG V5" is "v5". */
    public static String plain(String name) {
        return PREFIX.matcher(lower(name)).replaceFirst("");
    }

    /** Whether the name is that of an ECG lead. */
    public static boolean isEcg(String name) {
        return ECG.matcher(lower(name)).matches() && !isSomethingElse(name);
    }

    /** Whether the name is that of another measurement, such as respiration. */
    public static boolean isSomethingElse(String name) {
        return SOMETHING_ELSE.matcher(lower(name)).find();
    }

    /** Whether the name only numbers a channel. */
    public static boolean isNumbered(String name) {
        return NUMBERED.matcher(lower(name)).matches();
    }

    private static String lower(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
