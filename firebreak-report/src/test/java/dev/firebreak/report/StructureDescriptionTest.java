package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.generate.Generators;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.report.internal.content.NetworkDrawing;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The reports on a network itself, whether it was read or generated. */
class StructureDescriptionTest {
    /** A triangle with a tail, and a lone node. The degrees are 2, 2, 3, 1 and 0. */
    private static final Network KITE = Sketch.network("a-b:1 b-c:2 c-a:3 c-d:6 e");

    private static Told told(Network network) {
        return Told.onPage(Reports.of(network, Structure.of(network)));
    }

    @Test
    void theMeasuresOfAKiteAreThoseCountedByHand() {
        Told told = told(KITE);
        assertThat(told.finding()).isEqualTo("This network has 5 nodes and 4 links, in 2 separate pieces.");
        assertThat(told.lead())
                .contains("The largest piece has 4 nodes", "Without any link: 1 node.", "has 3 neighbours");
        // The degrees at the ends of a link have the covariance −5/16 and the variance 7/16. Of 5 paths of two links, 3
        // are closed.
        assertThat(told.numbers())
                .containsExactly("Mean degree: 1.6", "Heterogeneity: 2.25", "Assortativity: -0.714", "Clustering: 0.6");
        told.hasQuantities(
                "structure/",
                "mean_square_degree",
                3.6,
                "max_degree",
                3,
                "components",
                2,
                "largest_component",
                4,
                "isolated",
                1,
                "mean_strength",
                4.8);
        told.shows(
                "What it holds", row("first nodes", "'a', 'b', 'c', 'd', 'e'"), row("weights", "from 1 to 6, mean 3"));
        told.shows(
                "Nodes by their number of neighbours",
                row("c", 3, 11),
                row("a", 2, 4),
                row("b", 2, 3),
                row("d", 1, 6),
                row("e", 0, 0));
    }

    @Test
    void theDegreesAreSavedShownAndDrawnAlike() {
        Told told = told(KITE);
        told.saves("degrees", row(0, 1, 0.2, null), row(1, 1, 0.2, 3), row(2, 2, 0.4, 2.5), row(3, 1, 0.2, 5 / 3.0));
        Told.inSummary(told.report()).shows("Degrees", row("0", 1, null), row("1", 1, 3), row("2 to 3", 3, 20 / 9.0));
        told.draws("Degree distribution", "Nodes of this degree", row(1, 0.2), row(2, 0.4), row(3, 0.2));
        told.draws("Neighbours' degree", "Their neighbours' degree", row(1, 3), row(2, 2.5), row(3, 5 / 3.0));
        assertThat(told.caption("Degree distribution")).endsWith("Not shown: 1 node without a link.");
        assertThat(told.caption("Neighbours' degree")).endsWith("is -0.714.");
    }

    @Test
    void aNetworkInOnePieceHasNoWordOfOthers() {
        Told told = told(Generators.complete(4));
        assertThat(told.finding()).isEqualTo("This network has 4 nodes and 6 links, in one piece.");
        assertThat(told.lead()).startsWith("The best-connected node has 3 neighbours.");
        assertThat(told.numbers()).contains("Assortativity: none", "Clustering: 1");
    }

    @Test
    void aDrawingHasEveryLinkOrSaysWhatItLeavesOut() {
        String title = "Who has the most contacts?";
        assertThat(told(Sketch.network("a>b:2 c>b:3")).exhibit(title).data().get("links"))
                .isEqualTo(List.of(new NetworkDrawing.Link(2, 0, 3), new NetworkDrawing.Link(1, 0, 2)));
        assertThat(told(Generators.complete(50)).caption(title))
                .contains("Of the 1,225 links among these nodes, 900 are drawn");
        assertThat(told(Generators.star(400)).caption(title + " (150 of 400 nodes)"))
                .startsWith("Only the most important part is drawn");
    }

    @Test
    void aFileIsToldWithItsTimes() {
        byte[] file = "source,target,time\na,b,10\nb,c,11\na,c,11\na,b,13\n".getBytes(StandardCharsets.UTF_8);
        NetworkFile read = Networks.load(
                new ByteArrayInputStream(file),
                "contacts.csv",
                ReadOptions.defaults().withTimes());
        Told told = Told.onPage(Reports.of(read, Structure.of(read.network())));
        told.hasQuantities("times/", "records", 4, "first", 10, "last", 13, "cycle", 4, "unit", null, "spells", false);
        assertThat(told.lead()).contains("repeats every 4 units of time");
        assertThat(told.shownRows("How the file was read")).contains(row("format", told.quantity("file/format")));
        told.draws(
                "When do the contacts take place?",
                "Contacts",
                row(0, 1),
                row(1, 1),
                row(1, 2),
                row(2, 2),
                row(2, 0),
                row(3, 0),
                row(3, 1),
                row(4, 1));
    }

    @Test
    void aGeneratedNetworkIsCalledSyntheticAndListsEachLinkOnce() {
        Told told = Told.onPage(Reports.ofSynthetic(Sketch.network("a-b:2 b-c:3"), "path", 7));
        assertThat(told.finding()).isEqualTo("A synthetic network of the kind path.");
        told.hasQuantities("", "kind", "path", "seed", 7, "network/nodes", 3, "network/links", 2);
        told.saves("links", row("a", "b", 2), row("b", "c", 3));
        assertThat(told.report().seed()).hasValue(7);
        Told.onPage(Reports.ofSynthetic(Sketch.network("a>b b>a:2"), "cycle", 7))
                .saves("links", row("a", "b", 1), row("b", "a", 2));
    }
}
