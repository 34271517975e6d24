package org.auricle.tools.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a row. Of two that fit a file equally well, the earlier is taken. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACES(' '),
    COMMA(','),
    /** A single column. */
    NONE('\0');

    private static final char NO_BREAK_SPACE = 0xA0;

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    private CSVFormat quoted() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
    }

    char character() {
        return character;
    }

    /** The cells of a line, unquoted and trimmed, without the empty ones at its end. */
    List<String> split(String line) {
        String text = this == SPACES ? line.replace('\t', ' ') : line;
        List<String> cells = new ArrayList<>();
        if (text.indexOf('"') >= 0) {
            try (CSVParser parser = CSVParser.parse(text, quoted())) {
                parser.forEach(record -> record.forEach(cell -> add(cell, cells)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            // A parser for each line would make long recordings ten times slower to read.
            for (int from = 0; from < text.length(); ) {
                int found = text.indexOf(character, from);
                int to = found < 0 ? text.length() : found;
                add(text.substring(from, to), cells);
                from = to + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private void add(String cell, List<String> cells) {
        String trimmed = cell.replace(NO_BREAK_SPACE, ' ').strip();
        if (this != SPACES || !trimmed.isEmpty()) {
            cells.add(trimmed);
        }
    }
}
