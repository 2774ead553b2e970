package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that play a file's contacts in their order. */
final class ReplayOptions {

    @Option(names = "--replay", order = 25, description = "Play the contacts in their order. The file must have times.")
    boolean replay;

    @Option(
            names = "--no-repeat",
            order = 27,
            description = "Play them once; the disease then runs its course without contacts.")
    boolean once;

    @Option(
            names = "--start",
            order = 28,
            paramLabel = "TIME",
            description =
                    "When the first cases appear, written as in the file, or random (default: where the cycle begins). With --cases or --tests, a time or a range A..B (default: any).")
    @Nullable
    String start;

    /** Whether the start is that of an outbreak under way, and is read with its cases. */
    boolean isFitted;

    /** Checks the options, and returns whether there is a replay. */
    boolean isUsed(boolean implied) {
        if (!replay && !implied && (once || (start != null && !isFitted))) {
            throw new InputException(
                    "--no-repeat and --start say how contacts are played in their order; add --replay");
        }
        return replay || implied;
    }

    Replay on(Network network) {
        Replay played = once ? Replay.once() : Replay.repeated();
        if (isFitted) {
            return played.withRandomStart();
        }
        if (start == null || start.equalsIgnoreCase("random")) {
            return start == null ? played : played.withRandomStart();
        }
        return played.withStart(OptionValues.time("--start", start, network));
    }
}
