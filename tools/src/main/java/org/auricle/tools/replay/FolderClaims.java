package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auricle.config.BadInputException;

/** Keeps the inputs of one call from recording over each other, or over a recording that the call reads. */
final class FolderClaims {
    private final List<InputName> inputs;
    private final Map<String, Integer> firstWithName = new HashMap<>();
    private final Set<Path> foldersRead = new HashSet<>();

    FolderClaims(List<InputName> inputs) throws IOException {
        this.inputs = inputs;
        for (int index = 0; index < inputs.size(); index++) {
            firstWithName.putIfAbsent(inputs.get(index).folderName(), index);
            inputs.get(index).realFolder().ifPresent(foldersRead::add);
        }
    }

    /** Refuses unless the input with this index may record into {@code folder}. */
    void requireOwn(int index, Path folder) throws IOException {
        InputName input = inputs.get(index);
        int owner = firstWithName.getOrDefault(input.folderName(), index);
        if (owner != index) {
            throw new BadInputException(input.text() + ": " + inputs.get(owner).text()
                    + " has the same name and goes to " + folder + ". Replay this one with another --out.");
        }
        if (Files.exists(folder) && foldersRead.contains(folder.toRealPath())) {
            throw new BadInputException(
                    input.text() + ": would be recorded into " + folder + ", which is an input. Choose another --out.");
        }
    }
}
