package org.auricle.tools.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Tells a text file's encoding from its first bytes. */
final class Encodings {
    private static final char REPLACEMENT = 0xFFFD;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** The wider first: text of a wide encoding shows NULs when read in a narrower one. */
    private static final List<Charset> WIDE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Encodings() {}

    /** The encoding, or none if the bytes are not text. */
    static Optional<Charset> of(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.indexOf(0) < 0) {
            return hasFewControls(bytes)
                    ? Optional.of(isUtf8(head) ? StandardCharsets.UTF_8 : WINDOWS)
                    : Optional.empty();
        }
        return WIDE.stream()
                .filter(charset -> {
                    String text = new String(head, charset);
                    return text.indexOf(0) < 0 && hasFewControls(text) && isMostlyAscii(text);
                })
                .findFirst();
    }

    /** Windows-1252 almost never forms a UTF-8 character, so a stray byte among those does not decide. */
    private static boolean isUtf8(byte[] head) {
        String text = new String(head, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == REPLACEMENT).count();
        return 2 * broken <= text.chars().filter(c -> c >= 0x80).count();
    }

    private static boolean hasFewControls(String text) {
        return text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() <= 1 + text.length() / 100;
    }

    private static boolean isMostlyAscii(String text) {
        return 2 * text.chars().filter(c -> c < 0x80).count() >= text.length() - 1;
    }
}
