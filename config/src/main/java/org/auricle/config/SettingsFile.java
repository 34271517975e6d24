package org.auricle.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a settings file in whatever encoding and line ending an editor saved it. */
final class SettingsFile {
    private static final int LARGEST_BYTES = 256 * 1024;

    private SettingsFile() {}

    static List<Assignment> read(Path file) {
        byte[] bytes = bytes(file);
        Optional<String> unicode = unicode(bytes);
        String text = unicode.orElseGet(() -> new String(bytes, ISO_8859_1))
                .replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replaceAll("\r+\n|\r", "\n");
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(file + ": not a text file. Give a TOML file, as 'auricle settings' prints.");
        }
        List<Assignment> assignments = Assignment.ofDocument(text, file.toString());
        for (Assignment assignment : assignments) {
            // An unknown code page is harmless in a comment; in a value it would be a guess.
            if (unicode.isEmpty() && assignment.value().toString().chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
                throw new BadInputException(assignment.origin() + ": the letters of "
                        + assignment.key().name() + " are in an unknown encoding. Save the file as UTF-8.");
            }
        }
        return assignments;
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new BadInputException(file + ": larger than the 256 kB that settings may take. Check the path.");
            }
            return bytes;
        } catch (IOException e) {
            String cause = Files.isDirectory(file)
                    ? "a folder, not a settings file"
                    : Files.exists(file) ? "the settings file cannot be read" : "no such settings file";
            throw new BadInputException(file + ": " + cause + ". Check the path and its permissions.", e);
        }
    }

    private static Optional<String> unicode(byte[] bytes) {
        try {
            return Optional.of(
                    encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** TOML starts with an ASCII character or a byte-order mark, so the first four bytes tell the encoding. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
            return UTF_16BE;
        }
        return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_8;
    }
}
