package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.ContactRate;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how stays become contacts, and who is present when. */
final class StayOptions {
    private static final int ORDER = 830;

    @Option(
            names = "--contact-rate",
            order = ORDER,
            paramLabel = "KIND",
            description =
                    "For stays: density (default), where each pair in a place has weight 1, or frequency, where it has 1/(n - 1).")
    @Nullable
    String contactRate;

    @Option(
            names = "--transfers",
            order = ORDER + 1,
            description = "For stays: make the places the nodes, linked by those who move between them.")
    boolean transfers;

    @Option(
            names = "--gap",
            order = ORDER + 2,
            paramLabel = "SPAN",
            description =
                    "The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).")
    @Nullable
    String gap;

    @Option(
            names = "--present",
            order = ORDER + 3,
            paramLabel = "FILE",
            description =
                    "Who is there when: a table of name, start and end, or record for each node's first contact to its last. It implies --replay.")
    @Nullable
    String present;

    boolean isUsed() {
        return contactRate != null || transfers || gap != null || present != null;
    }

    ReadOptions addTo(ReadOptions start, Job job) {
        if (gap != null && !transfers) {
            throw new InputException("--gap says which moves are transfers; add --transfers, or leave it out");
        }
        ReadOptions options = contactRate == null
                ? start
                : start.withContactRate(Converters.choice("--contact-rate", contactRate, ContactRate.class));
        options = transfers ? options.withTransfers(gap == null ? 1 : TimeOptions.numberOrDays("--gap", gap)) : options;
        if (present == null) {
            return options;
        }
        return present.equalsIgnoreCase("record")
                ? options.withPresenceFromRecord()
                : options.withPresence(job.willRead(present));
    }

    /** Refuses a gap with a unit where the file's own is not known. */
    void check(Network network) {
        if (gap != null) {
            TimeOptions.inUnitOfResults("--gap", gap, network);
        }
    }
}
