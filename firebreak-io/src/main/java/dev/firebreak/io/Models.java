package dev.firebreak.io;

import dev.firebreak.io.internal.side.ModelReader;
import dev.firebreak.io.internal.side.SideFiles;
import dev.firebreak.model.Model;
import java.nio.file.Path;

/** Reads a disease model from a file, in the format that docs/models.md describes. */
public final class Models {
    private Models() {}

    /**
     * Reads a model.
     *
     * @throws dev.firebreak.InputException with the line, if anything is wrong with the file
     */
    public static Model read(Path file) {
        return SideFiles.read(file, text -> ModelReader.read(text, String.valueOf(file.getFileName())));
    }
}
