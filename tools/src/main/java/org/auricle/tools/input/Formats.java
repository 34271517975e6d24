package org.auricle.tools.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.edf.EdfFile;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.text.DelimitedFile;
import org.auricle.tools.text.TextLines;
import org.auricle.tools.wfdb.WfdbRecord;

/** Tells an input's format, by its content where the name does not settle it. */
final class Formats {
    private static final int HEAD_BYTES = 4096;

    private Formats() {}

    static SignalFile read(Path path, InputOptions options, Consumer<String> warnings) throws IOException {
        if (Files.isDirectory(path) && Recording.exists(path)) {
            return new RecordingFolder(path, warnings);
        }
        if (WfdbRecord.isRecord(path)) {
            return WfdbRecord.of(path, warnings);
        }
        byte[] head = head(path);
        Path header = path.resolveSibling(Input.name(path) + ".hea");
        if (path.toString().matches("(?i).*\\.(dat|mat)") && Files.isRegularFile(header)) {
            WfdbRecord record = WfdbRecord.of(header, warnings);
            if (record.isStoredIn(String.valueOf(path.getFileName()))) {
                return record;
            }
        }
        if (EdfFile.isEdf(head) || path.toString().matches("(?i).*\\.[eb]df")) {
            return EdfFile.of(path, options.unit(), warnings);
        }
        Optional<SignalFile> map =
                options.maps().open(path, options.rateHertz(), options.unit(), options.seconds(), warnings);
        if (map.isPresent()) {
            return map.get();
        }
        if (TextLines.isText(head)) {
            return new DelimitedFile(path, options.rateHertz(), options.unit(), warnings);
        }
        throw new BadInputException(path + ": is not an ECG in a format that Auricle reads; " + remedy(path, header));
    }

    private static byte[] head(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(
                    path + ": is a folder but not a recording; name the files in it, such as " + path + "/*.hea");
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path
                    + (Files.exists(path)
                            ? ": is not a plain file; save the signal to one first"
                            : ": no such file or record; check the path"));
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length == 0) {
                throw new BadInputException(path + ": the file is empty; copy or export it again");
            }
            return head;
        }
    }

    private static String remedy(Path path, Path header) {
        String name = path.toString();
        if (Files.isRegularFile(header)) {
            return "name the record's header, " + header;
        }
        if (name.matches("(?i).*\\.(dat|mat)")) {
            return "if it belongs to a WFDB record, put " + header.getFileName() + " beside it";
        }
        if (name.matches("(?i).*\\.(xlsx?|ods|numbers)")) {
            return "save the sheet as CSV";
        }
        return name.matches("(?i).*\\.(zip|gz|xz|bz2|7z|tar)")
                ? "unpack it first"
                : "give a WFDB record, an EDF or BDF file, delimited text, a map or a recording folder";
    }
}
