package org.auricle.tools.leads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a verb found: figures for programs, and sentences, tables and pictures for people. */
record Findings(
        String title,
        Map<String, @Nullable Object> json,
        List<String> notes,
        List<Table> tables,
        List<Picture> pictures) {
    /** A picture that is drawn only if asked for; the name is that of its file. */
    record Picture(String name, String caption, Supplier<String> drawing) {
        String svg() {
            return drawing.get();
        }
    }

    Findings(String title) {
        this(title, new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Findings about some subjects, which say who they are. */
    static Findings about(String title, Subjects subjects, List<Integer> studied) {
        Findings findings = new Findings(title + ": " + subjects.describe(studied));
        findings.json.put("simulated", subjects.isSimulated(studied.get(0)));
        findings.json.put("maps", studied.size());
        return findings;
    }

    Table table(String title, String corner) {
        Table table = new Table(title, corner);
        tables.add(table);
        return table;
    }

    void picture(String name, String caption, Supplier<String> drawing) {
        pictures.add(new Picture(name, caption, drawing));
    }
}
