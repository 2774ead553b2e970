package dev.firebreak.report.internal.results;

import dev.firebreak.equations.Prediction;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.Page;

/** The course of an outbreak, from equations. */
public final class PredictPage {
    private PredictPage() {}

    /** Makes the page of a prediction, with its finding in a sentence or two. */
    public static Page of(Scenario scenario, Prediction result, String finding) {
        double[] times = result.times();
        double end = times[times.length - 1];
        Prediction.Peak peak = result.peak();
        boolean turns = peak.time() > 0 && peak.time() < end;
        Courses courses = new Courses(scenario, times, result.compartments(), result::series);
        Chart course = courses.compartments(
                "How does the outbreak unfold?", "Each line is the predicted share of the nodes in one compartment.");
        if (turns) {
            course.mark("peak", peak.time(), Colour.GREY);
        }
        return new Page("Prediction", finding)
                .number(
                        "Peak",
                        Words.percent(peak.value()),
                        "The most that are infectious at once, "
                                + (turns
                                        ? "at time " + Words.number(peak.time(), 4)
                                        : peak.time() == 0 ? "at the start" : "at the end")
                                + ".")
                .number(
                        "Cases for every 100 nodes",
                        Words.number(100 * result.cases()[times.length - 1], 3),
                        "By time " + Words.number(end, 4) + ". A node counts each time that it is infected.")
                .lead(Verdicts.threshold(scenario, result))
                .number(
                        Verdicts.hasReproductionNumber(result.method()) ? "Reproduction number" : "Times the threshold",
                        Phrases.number(result.reproductionNumber(), 3),
                        "The infection rate β over the critical one, for the whole network.")
                .number(
                        "Critical infection rate",
                        Phrases.number(result.criticalBeta(), 4),
                        "The β below which the disease cannot persist, by this method.")
                .add(course.wide())
                .add(courses.chart(
                                "New cases",
                                ChartAxis.linear("New cases per node and "
                                        + (scenario.contacts().isPresent() ? "step" : "unit of time")))
                        .add(ChartSeries.area("New cases", times, result.incidence())
                                .coloured(Colour.VERMILION))
                        .caption("The epidemic curve: how fast new infections occur."))
                .add(courses.chart("Cases so far", ChartAxis.linear("Cases per node"))
                        .add(ChartSeries.area("Cases so far", times, result.cases())
                                .coloured(Colour.PURPLE))
                        .caption("All infections up to each time, the first cases included."));
    }
}
