package dev.firebreak.io;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.NameSources;
import dev.firebreak.io.internal.side.ResponseReader;
import dev.firebreak.network.Network;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import java.nio.file.Path;

/** Reads what is done about an outbreak, in the format that docs/responses.md describes. Names and groups are looked up in a network. */
public final class Responses {
    private Responses() {}

    /**
     * Reads a response file.
     *
     * @throws dev.firebreak.InputException with the line, if anything is wrong with the file
     */
    public static Response read(Path file, Network network) {
        return ResponseReader.read(file, network, NameSources.PLAIN);
    }

    /**
     * Reads one rule as a file has it, such as <code>{when: enters I, do: isolate, after: 2}</code>.
     *
     * @throws dev.firebreak.InputException if anything is wrong with it
     */
    public static Rule parseRule(String text, Network network) {
        return ResponseReader.readRule(text, "the rule " + Words.quote(text), network, NameSources.PLAIN);
    }
}
