package dev.firebreak.papers;

import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.Map;

/** Xia et al., Figs. 1-2: SIR and SIS without a network, on both sides of R₀ = 1. */
final class WellMixed {
    private static final double FIRST_SHARE = 0.1;

    private WellMixed() {}

    static void run(ExperimentSettings lab, Chapter out) {
        out.method(
                "The paper gives no first share. Figs. 1-3 start with 10% infected, and the others with 0.1%. Figs. 1-2 have γ = 1.");
        // The paper's R₀ for SIR includes the susceptible share at the start.
        Prediction epidemic = solve("1a", "SIR, R₀ = 2.7", Model.sir(2.7 / (1 - FIRST_SHARE), 1), out);
        Prediction fading = solve("1b", "SIR, R₀ = 0.9", Model.sir(0.9 / (1 - FIRST_SHARE), 1), out);
        out.claim(
                "Fig. 1",
                "SIR takes off at R₀ = 2.7, and not at 0.9",
                text(
                        "The infected share peaks at %.3f at t = %.2f, and at %.3f at t = %.2f",
                        epidemic.peak().value(),
                        epidemic.peak().time(),
                        fading.peak().value(),
                        fading.peak().time()),
                epidemic.peak().time() > 0 && fading.peak().time() == 0);
        double endemic = solve("2a", "SIS, R₀ = 3", Model.sis(3, 1), out).finalShare("I");
        double extinct = solve("2b", "SIS, R₀ = 0.5", Model.sis(0.5, 1), out).finalShare("I");
        out.claim(
                "Fig. 2",
                "SIS stays at R₀ = 3, and dies out at 0.5",
                text("At t = 20 the prevalence is %.4f and %.4f", endemic, extinct),
                endemic > FIRST_SHARE && extinct < FIRST_SHARE / 1000);
    }

    private static Prediction solve(String figure, String title, Model model, Chapter out) {
        Scenario scenario = Scenario.on(DegreeDistribution.of(Map.of(1, 1.0)), ExperimentSettings.PAPERS_NODES, model)
                .withFirstCases(FirstCases.random(Count.share(FIRST_SHARE)));
        Prediction course = Prediction.of(
                scenario,
                PredictionOptions.defaults()
                        .withMethod(Method.HOMOGENEOUS)
                        .withUntil(20)
                        .withPoints(201));
        Plot plot = out.plot("fig-" + figure, "Fig. " + figure + ": " + title, "time", "share of the population");
        course.compartments()
                .forEach(compartment -> plot.line(compartment, course.times(), course.series(compartment)));
        return course;
    }
}
