package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.chains.ChainOptions;
import dev.firebreak.chains.ChainSizes;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.ChainChart;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainsDescriptionTest {
    /** The chain from a runs on to d through two movements of one day. That from e comes too late to go beyond a. */
    private static final Network MOVEMENTS = Network.builder()
            .directed(true)
            .contact("a", "b", 1, 1)
            .contact("b", "c", 2, 1)
            .contact("c", "d", 2, 1)
            .contact("e", "a", 3, 1)
            .build();

    private static final ChainOptions STRICT = ChainOptions.defaults().withStrictOrder();

    private static Told told(String node, ChainOptions options) {
        return Told.onPage(Reports.of(NodeChains.of(MOVEMENTS, node, options)));
    }

    @Test
    void aNodesChainsAreToldInBothDirections() {
        Told told = told("a", ChainOptions.defaults());
        assertThat(told.finding())
                .isEqualTo(
                        "By these contacts, “a” could have infected 3 other nodes, and could have been infected from 1 other node.");
        assertThat(told.lead()).contains("each from its source to its target", "Contacts at the same time chain");
        assertThat(told.numbers()).containsExactly("Outgoing chain: 3", "Ingoing chain: 1");
        told.saves(
                "chains",
                row("outgoing", "b", 1, "a", 1),
                row("outgoing", "c", 2, "b", 2),
                row("outgoing", "d", 2, "c", 3),
                row("ingoing", "e", 3, "a", 1));
        told.shows("Ingoing chain, latest first", row("e", "3", "a", 1));
        told.hasQuantities("", "node", "a", "strict", false, "outgoing/count", 3, "ingoing/nodes/0/name", "e");
        // The chart counts time from the first contact.
        assertThat(told.exhibit("The outgoing chains over time").data().get("steps"))
                .isEqualTo(List.of(
                        new ChainChart.Step("b", 0, "1", 0),
                        new ChainChart.Step("c", 1, "2", 1),
                        new ChainChart.Step("d", 1, "2", 2)));
    }

    @Test
    void aStrictOrderEndsTheChainAtContactsOfOneTime() {
        Told told = told("d", STRICT);
        assertThat(told.finding())
                .endsWith("could have infected no other node, and could have been infected from 1 other node.");
        assertThat(told.lead()).endsWith("Each contact must come later than the one before.");
        assertThat(told.number("Outgoing chain").meaning()).endsWith("among them: 0.");
        assertThat(told.number("Ingoing chain").meaning()).endsWith("among them: 1.");
    }

    @Test
    void theLargestChainsAreNamedWithTheirNodes() {
        Told told = Told.onPage(Reports.of(ChainSizes.of(MOVEMENTS, ChainOptions.defaults())));
        assertThat(told.finding()).endsWith("could have infected up to 3 of the 4 other nodes.");
        assertThat(told.numbers())
                .containsExactly("Largest outgoing chain: 3", "Largest ingoing chain: 3", "Mean chain: 1.4");
        assertThat(told.number("Largest outgoing chain").meaning()).isEqualTo("Those whom “a” could have infected.");
        assertThat(told.number("Largest ingoing chain").meaning()).isEqualTo("Those who could have infected “d”.");
        told.saves(
                "chains",
                row("a", 1, 1, 1, 3),
                row("b", 1, 1, 1, 2),
                row("c", 1, 1, 2, 1),
                row("d", 1, 0, 3, 0),
                row("e", 0, 1, 0, 1));
        assertThat(told.shownRows("The largest ingoing chains"))
                .extracting(cells -> cells.get(0))
                .containsExactly("d", "c", "a", "b", "e");
        told.draws("Who is both at risk and a risk?", "Nodes", row(1, 3), row(1, 2), row(2, 1), row(3, 0), row(0, 1));
    }

    @Test
    void tiesAreCounted() {
        Network visits = Network.builder()
                .directed(true)
                .contact("a", "x", 1, 1)
                .contact("b", "x", 2, 1)
                .contact("c", "x", 3, 1)
                .build();
        Told told = Told.onPage(Reports.of(ChainSizes.of(visits, STRICT)));
        assertThat(told.number("Largest outgoing chain").meaning()).contains("“a” (tied with 2 others)");
        told.hasQuantities("", "strict", true, "chains/total", 3, "chains/max_outgoing", 1, "chains/max_ingoing", 3);
    }
}
