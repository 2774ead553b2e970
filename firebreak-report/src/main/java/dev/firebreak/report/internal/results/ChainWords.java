package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.chains.ChainOptions;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Population;

/** What the reports on chains of contacts share. */
final class ChainWords {
    static final String TRUST =
            "A chain shows that infection could have passed, and not that it did: it takes no account of how long a case lasts or how likely a contact is to infect. "
                    + "Contacts outside the window, or missing from the file, can add more. " + Work.SIMULATE + " with "
                    + Setting.REPLAY + " gives the chances.";

    private ChainWords() {}

    /** Leaves out the notes on weights, which play no part in a chain. */
    static Population population(Network network) {
        return Population.inOrder(
                network, "repeats-merged", "contacts-counted", "columns-ignored", "spells", "default-weight");
    }

    /** Says which contacts were followed, and how. */
    static String rules(Network network, ChainOptions options) {
        boolean oneWay = requireNonNull(network.storage().timeline()).contacts().isOneWay();
        return "The chains follow " + network.timeline().orElseThrow()
                + (oneWay ? ", each from its source to its target. " : ", each in both directions. ")
                + (options.hasStrictOrder()
                        ? "Each contact must come later than the one before."
                        : "Contacts at the same time chain, as they may have come in either order; " + Setting.STRICT
                                + " forbids that.");
    }
}
