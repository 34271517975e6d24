package org.auricle.tools.wfdb;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.config.BadInputException;

/** Reads an annotation file in MIT format. */
final class AnnotationReader {
    /** Some 30 million marks: a month of beats with all their waves. */
    private static final long LARGEST_FILE_BYTES = 64L << 20;

    private final DataInputStream in;
    private final List<Annotation> marks = new ArrayList<>();
    private double rateHertz;
    private long sample;
    private int code;
    private int subtype;
    private int channel;
    private String text = "";

    private AnnotationReader(DataInputStream in, double rateHertz) {
        this.in = in;
        this.rateHertz = rateHertz;
    }

    /** Reads all marks; their times count at the given rate unless the file states its own. */
    static List<Annotation> read(Path path, double rateHertz) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + ": no such annotation file; put it beside the record's header");
        }
        if (Files.size(path) > LARGEST_FILE_BYTES) {
            throw new BadInputException(path + ": annotation files may have up to 64 MB; split the record");
        }
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
            return new AnnotationReader(in, rateHertz).readAll();
        } catch (EOFException e) {
            throw new BadInputException(path + ": the annotations are cut short or not WFDB's; copy the file again", e);
        }
    }

    private List<Annotation> readAll() throws IOException {
        for (int word = word(); word != 0; word = word()) {
            int kind = word >> AnnotationWords.VALUE_BITS;
            int value = word & AnnotationWords.LARGEST_VALUE;
            if (kind <= AnnotationWords.LAST_MARK) {
                finishMark();
                sample += value;
                code = kind;
            } else if (kind == AnnotationWords.SKIP) {
                finishMark();
                sample += (word() << Short.SIZE) | word();
            } else if (kind == AnnotationWords.SUBTYPE) {
                subtype = (byte) value;
            } else if (kind == AnnotationWords.CHANNEL) {
                channel = value & 0xFF;
            } else if (kind == AnnotationWords.TEXT) {
                text = text(value);
            }
        }
        finishMark();
        return marks;
    }

    private int word() throws IOException {
        return Character.reverseBytes(in.readChar());
    }

    private String text(int length) throws IOException {
        byte[] bytes = new byte[length + length % 2];
        in.readFully(bytes);
        int end = 0;
        while (end < length && bytes[end] != 0) {
            end++;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8);
    }

    /** A mark is whole once the words that qualify it have been read. Code 0 only moves the time. */
    private void finishMark() {
        if (code == Annotation.NOTE && sample == 0 && text.startsWith(AnnotationWords.RESOLUTION)) {
            String stated = text.substring(AnnotationWords.RESOLUTION.length()).strip();
            rateHertz = stated.matches("[1-9]\\d{0,8}(\\.\\d*)?") ? Double.parseDouble(stated) : rateHertz;
        } else if (code != 0) {
            marks.add(new Annotation(sample / rateHertz, code, subtype, channel, text));
        }
        code = 0;
        subtype = 0;
        text = "";
    }
}
