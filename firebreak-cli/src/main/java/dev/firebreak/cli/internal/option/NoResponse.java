package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Knows the options of a response only to say where they belong. */
public final class NoResponse {
    @Option(
            names = {"--response", "--rule"},
            hidden = true)
    List<String> given = new ArrayList<>();

    public void check() {
        if (!given.isEmpty()) {
            throw new InputException(
                    "a response acts on single outbreaks, which this command does not follow; use 'firebreak simulate' or 'firebreak whatif'");
        }
    }
}
