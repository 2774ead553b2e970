package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.falls;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.largestGap;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gómez et al., Fig. 2: from one contact a step to all of them, on a weighted network of airports. */
final class AirportContacts {
    private static final List<Integer> TRIES = List.of(1, 2, 10, 100, 1000);

    private AirportContacts() {}

    static void run(ExperimentSettings lab, Chapter out) {
        out.untested(
                "Fig. 2",
                "The curves on the world's 3,618 airports",
                "That data set, compiled by OAG Worldwide, is not public");
        lab.airports()
                .ifPresentOrElse(
                        airports -> compare(airports, out),
                        () -> out.skip("Fig. 2", "Its claims, on another airport network", "--airports"));
    }

    private static void compare(Network airports, Chapter out) {
        out.method("Fig. 2 solves the equations on the airport file: " + airports + ".");
        Plot plot = out.plot("fig-2", "Fig. 2: λ contacts a step among airports, μ = 1", "β", "prevalence");
        double[] betas = grid(0, 1, 50);
        List<Double> thresholds = new ArrayList<>();
        List<double[]> curves = new ArrayList<>();
        for (Contacts contacts : Stream.concat(TRIES.stream().map(Contacts::perStep), Stream.of(Contacts.all()))
                .toList()) {
            PhaseDiagram diagram = PhaseDiagram.of(
                    Scenario.on(airports, Model.sis(1, 1)).inDiscreteTime(contacts, true),
                    PredictionOptions.defaults());
            double[] curve = map(betas, beta -> diagram.at(beta).orElseThrow());
            plot.line(
                    "λ = "
                            + (curves.size() < TRIES.size()
                                    ? TRIES.get(curves.size()).toString()
                                    : "all"),
                    betas,
                    curve);
            curves.add(curve);
            thresholds.add(diagram.criticalBeta().orElse(Double.NaN));
        }
        double[] critical = column(thresholds, each -> each);
        double[] highest = column(curves, Numbers::last);
        out.claim(
                "Fig. 2",
                "The critical β is μ at one contact a step, and falls with more",
                "For λ = 1, 2, 10, 100, 1000 and all: " + list(4, critical),
                matches(critical[0], 1) && falls(critical));
        out.claim(
                "Fig. 2",
                "With few contacts the prevalence stays moderate even at high β",
                "At β = 1: " + list(2, highest),
                highest[TRIES.indexOf(2)] < last(highest) / 2);
        double thousand = highest[TRIES.indexOf(1000)];
        out.claim(
                "Fig. 2",
                "A thousand contacts come near the reactive process",
                text(
                        "At β = 1, %.0f%% of its prevalence; the curves differ by up to %.2f",
                        100 * thousand / last(highest),
                        largestGap(curves.get(TRIES.indexOf(1000)), curves.get(TRIES.size()))),
                matches(thousand, last(highest)));
    }
}
