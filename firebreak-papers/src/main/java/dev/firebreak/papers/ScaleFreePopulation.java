package dev.firebreak.papers;

import dev.firebreak.generate.Generators;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Structure;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;

/**
 * The population of Moreno, Gómez and Pacheco: degree classes with P(k) ∝ k⁻³ and ⟨k⟩ = 6, and no network. A pure power
 * law on whole numbers has mean 5.1 or 7.1, so the degrees are those of a Barabási-Albert network with m = 3.
 */
final class ScaleFreePopulation {
    static final double ALPHA = 0.1;

    private final int size;
    private final DegreeDistribution degrees;

    ScaleFreePopulation(ExperimentSettings lab) {
        size = lab.scaled(100_000);
        degrees = DegreeDistribution.of(
                Structure.of(Generators.barabasiAlbert(size, 3, lab.seed())).degreeClasses().stream()
                        .collect(Collectors.toMap(DegreeClass::degree, each -> (double) each.nodes())));
    }

    static String label(double alpha) {
        return alpha == 0 ? "uncorrelated" : "assortative";
    }

    /** Returns SIR at the spreading rate λ, from one random first case. */
    Scenario scenario(double rate, double alpha) {
        return Scenario.on(degrees, size, Model.sir(rate, 1)).withMixing(Mixing.assortative(alpha));
    }

    /** Gives each mixing runs of its own, so that the errors of the two are independent, and both the same cut. */
    static SimulationOptions method(SimulationOptions options, double alpha) {
        return options.withMeanSteps().withMajor(Count.share(0.01)).withFirstRun(alpha == 0 ? 0 : Integer.MAX_VALUE);
    }

    int size() {
        return size;
    }

    int largestDegree() {
        return Arrays.stream(degrees.degrees()).max().orElseThrow();
    }

    /** Returns the degree that occurs and is nearest to a wanted one. */
    int nearestDegree(int wanted) {
        return Arrays.stream(degrees.degrees())
                .boxed()
                .min(Comparator.comparingInt(degree -> Math.abs(degree - wanted)))
                .orElseThrow();
    }
}
