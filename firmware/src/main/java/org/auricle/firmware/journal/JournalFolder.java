package org.auricle.firmware.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;

/** The files of one journal: two copies of the header, the numbered segments and the lock. */
final class JournalFolder {
    static final int VERSION = 1;

    private static final Pattern SEGMENT_NAME = Pattern.compile("[0-9]{8}\\.seg");

    private final Path recording;
    private final Path path;

    JournalFolder(Path recording) {
        this.recording = recording;
        this.path = recording.resolve("journal");
    }

    Path recording() {
        return recording;
    }

    Path path() {
        return path;
    }

    List<Path> headerFiles() {
        return List.of(path.resolve("header"), path.resolve("header.copy"));
    }

    Path segment(int index) {
        String digits = Integer.toString(index);
        return path.resolve("0".repeat(Math.max(0, 8 - digits.length())) + digits + ".seg");
    }

    boolean exists() {
        return headerFiles().stream().anyMatch(Files::exists) || Files.exists(segment(0));
    }

    NavigableSet<Integer> segments() throws IOException {
        NavigableSet<Integer> indexes = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (SEGMENT_NAME.matcher(name).matches()) {
                    indexes.add(Integer.parseInt(name, 0, name.indexOf('.'), 10));
                }
            }
        }
        return indexes;
    }

    /** Message 0, from the first copy that is sound. */
    Message headerMessage() throws IOException {
        if (Files.isDirectory(recording) && !Files.isReadable(Files.exists(path) ? path : recording)) {
            throw new BadInputException(
                    recording + ": permission denied. A recording is private; read it as its owner.");
        }
        if (!exists()) {
            throw new BadInputException(recording + ": not a recording folder, since it holds no journal."
                    + " Give a folder that demo, replay, run or monitor wrote.");
        }
        for (Path file : headerFiles()) {
            Optional<Message> sound = firstMessage(file);
            if (sound.isPresent()) {
                if (sound.get().header().isEmpty()) {
                    throw new BadInputException(
                            file + ": not a journal of version " + VERSION + ". Read it with a newer Auricle.");
                }
                return sound.get();
            }
        }
        throw new BadInputException(
                path + ": both copies of the header are missing or damaged. Restore one from a backup,"
                        + " or copy it from a recording made with the same settings.");
    }

    RecordingHeader header() throws IOException {
        return headerMessage().header().orElseThrow();
    }

    /** Each copy appears whole or not at all. */
    void writeHeader(Message header, boolean durably) throws IOException {
        Path draft = path.resolve("header.new");
        for (Path file : headerFiles()) {
            Files.deleteIfExists(draft);
            PrivateFiles.createFile(draft);
            try (var out = new FileOutputStream(draft.toFile())) {
                header.writeTo(out);
                if (durably) {
                    out.getFD().sync();
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        if (durably) {
            syncNames(path);
            syncNames(recording);
            syncNames(recording.toAbsolutePath().resolve(".."));
        }
    }

    /** From the end backwards, so that what an interruption leaves is still a recording. The lock stays. */
    void delete() throws IOException {
        for (int index : segments().descendingSet()) {
            Files.delete(segment(index));
        }
        for (Path file : headerFiles()) {
            Files.deleteIfExists(file);
        }
    }

    /** Makes the names in a folder survive a power cut. */
    static void syncNames(Path folder) {
        try (var channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot sync a folder; the files themselves still are.
        }
    }

    /**
     * The last segment whose checkpoint is still {@code before} what is sought, or else the first; -1 if there is none.
     * A damaged checkpoint only makes the answer earlier.
     */
    int seek(NavigableSet<Integer> segments, Predicate<Checkpoint> before) throws IOException {
        List<Integer> indexes = List.copyOf(segments);
        int found = 0;
        int low = 1;
        int high = indexes.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int probe = middle;
            Optional<Checkpoint> checkpoint = checkpoint(indexes.get(probe));
            while (checkpoint.isEmpty() && probe < high) {
                checkpoint = checkpoint(indexes.get(++probe));
            }
            if (checkpoint.filter(before).isPresent()) {
                found = probe;
                low = probe + 1;
            } else {
                high = middle - 1;
            }
        }
        return indexes.isEmpty() ? -1 : indexes.get(found);
    }

    /** Where the journal stands after its last sound message. */
    Checkpoint tail() throws IOException {
        NavigableSet<Integer> segments = segments();
        var state = new Checkpoint();
        for (int index : segments.tailSet(seek(segments, checkpoint -> true), true)) {
            try (var reader = new SegmentReader(segment(index))) {
                for (Message message = reader.next(); message != null; message = reader.next()) {
                    if (message.type() == Message.CHECKPOINT) {
                        state = message.checkpoint().orElse(state);
                    } else if (message.number() > state.lastNumber()) {
                        state.pass(message);
                    }
                }
            }
        }
        return state;
    }

    private Optional<Checkpoint> checkpoint(int index) throws IOException {
        return firstMessage(segment(index)).flatMap(Message::checkpoint);
    }

    static Optional<Message> firstMessage(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (var reader = new SegmentReader(file)) {
            return Optional.ofNullable(reader.next());
        }
    }
}
