package dev.firebreak.report.internal.results;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An assessment with the timed measures beside the static ones, and what the order of contacts changes. */
public final class TimedAssessmentDescription implements Description {
    /** Twice the timed VC's accuracy. A smaller change is none that can be told. */
    private static final double SAME = 2e-3;

    private final AssessmentDescription summed;
    private final Assessment fixed;
    private final TimedAssessment timed;
    private final AssessmentDescription.@Nullable Rates disease;
    private final Network network;

    private record Row(String measure, double timed, double fixed) {}

    public TimedAssessmentDescription(Assessment fixed, TimedAssessment timed, AssessmentDescription.Choices choices) {
        this.fixed = fixed.including(Measure.VC);
        this.timed = timed;
        summed = new AssessmentDescription(this.fixed, choices);
        disease = choices.disease();
        network = timed.network();
        if (!network.equals(fixed.network()) || (disease != null && disease.delta() != timed.delta())) {
            throw new InputException(
                    "the timed and the static assessment must be of one network, and a disease must have the timed one's recovery rate");
        }
    }

    @Override
    public Population population() {
        return Population.inOrder(network);
    }

    @Override
    public List<Note> notes() {
        return Notes.joined(summed.notes(), timed.codedNotes());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return summed.quantities(names)
                .put(
                        "replay",
                        JsonObject.of("cycle", timed.replay().cycle(network))
                                .put("unit", isInDays() ? "day" : null)
                                .put("delta", timed.delta())
                                .put("critical_beta", timed.criticalBeta())
                                .put("critical_chance", timed.criticalChance())
                                .put(
                                        "viral_conductance",
                                        JsonObject.of(
                                                        "value",
                                                        timed.viralConductance().value())
                                                .put(
                                                        "error",
                                                        timed.viralConductance().error())));
    }

    private boolean isInDays() {
        return network.timeline().orElseThrow().isInDays();
    }

    @Override
    public List<DataTable<?>> tables() {
        return summed.tables();
    }

    @Override
    public void tell(Narrative story) {
        double fixedBeta = timed.delta() / fixed.spectralRadius();
        story.lead(threshold(fixedBeta))
                .lead(placeDisease())
                .number(
                        "Timed VC",
                        Phrases.measure(timed.viralConductance().value()),
                        Phrases.estimate(
                                timed.viralConductance().value(),
                                timed.viralConductance().error()),
                        "The viral conductance of the contacts in their order, at this recovery rate.")
                .number(
                        "Timed threshold",
                        timed.criticalBeta().isEmpty()
                                ? "none"
                                : Phrases.measure(timed.criticalBeta().getAsDouble() / timed.delta()),
                        "The β/δ above which a disease can persist on them. The numbers that follow are for the contacts added up.");
        if (fixed.spectralRadius() > 0) {
            story.section("What the order of contacts changes")
                    .detail(() -> curves().wide())
                    .table(
                            new DataTable<>(
                                            "timed",
                                            "With and without the order",
                                            List.of(
                                                    new Row(
                                                            "Viral conductance (VC)",
                                                            timed.viralConductance()
                                                                    .value(),
                                                            fixed.viralConductance()
                                                                    .value()),
                                                    new Row(
                                                            "Critical β",
                                                            timed.criticalBeta().orElse(Double.NaN),
                                                            fixedBeta),
                                                    new Row(
                                                            "Critical chance for amount 1",
                                                            timed.criticalChance()
                                                                    .orElse(Double.NaN),
                                                            timed.replay().chance(network, fixedBeta))))
                                    .shown("Measure", DataTable.Format.TEXT, Row::measure)
                                    .shown("In their order", DataTable.Format.ROUGH, Row::timed)
                                    .shown("Added up", DataTable.Format.ROUGH, Row::fixed)
                                    .wide(),
                            3)
                    .section("With the contacts added up");
        }
        story.lead("The rest is for the contacts added up, with no order.");
        int place = story.lead().size();
        summed.tell(story);
        story.lead().add(place, story.finding());
        story.open("Vulnerability", finding())
                .method(
                        "The timed threshold is where a trace of infection neither grows nor fades over one cycle (the infection propagator of Valdano, Ferreri, Poletto and Colizza 2015). "
                                + "The timed VC is the area under the endemic prevalence, averaged over a cycle; its estimated error is "
                                + Words.number(timed.viralConductance().error(), 2)
                                + ". Both hold for this recovery rate alone.");
    }

    private String finding() {
        String which = "a disease whose cases last " + TimeWords.length(1 / timed.delta(), isInDays());
        if (timed.criticalBeta().isEmpty()) {
            return "With the contacts in their order, " + which + " cannot persist here"
                    + (network.timeline().orElseThrow().hasSpells()
                            ? " at any rate that was tried"
                            : " even if every contact infects")
                    + ", though one outbreak can still infect many.";
        }
        double ratio =
                timed.viralConductance().value() / fixed.viralConductance().value();
        return "For " + which + ", the order of contacts "
                + (Math.abs(ratio - 1) < SAME
                        ? "leaves the viral conductance as it is: "
                        : (ratio < 1 ? "lowers" : "raises") + " the viral conductance by "
                                + Words.percent(Math.abs(ratio - 1)) + ", from "
                                + Phrases.measure(fixed.viralConductance().value()) + " to ")
                + Phrases.measure(timed.viralConductance().value())
                + (ratio < 1 && timed.criticalBeta().getAsDouble() * fixed.spectralRadius() < (1 - SAME) * timed.delta()
                        ? ", but it lets weaker diseases persist."
                        : ".");
    }

    private String threshold(double fixedBeta) {
        if (timed.criticalBeta().isEmpty()) {
            return "";
        }
        double critical = timed.criticalBeta().getAsDouble();
        double ratio = critical / fixedBeta;
        return "In their order, it can persist once β passes " + Words.number(critical, 4) + ", a chance of "
                + TimeWords.chance(network, timed.replay(), critical) + ". That is "
                + againstStatic(ratio);
    }

    private String placeDisease() {
        return disease == null || timed.criticalBeta().isEmpty()
                ? ""
                : "Your disease, with a chance of " + TimeWords.chance(network, timed.replay(), disease.beta())
                        + ", is at "
                        + Verdicts.besideOne(
                                disease.beta() / timed.criticalBeta().getAsDouble()) + " times the timed threshold.";
    }

    private Exhibit curves() {
        List<CurvePoint> points = fixed.including(Measure.CURVES).curves();
        List<Map.Entry<Double, Double>> played = List.copyOf(timed.prevalences().entrySet());
        Chart chart = new Chart("How many stay infected?", Phrases.cureRatio(network.isWeighted()), Phrases.ALL_NODES)
                .add(ChartSeries.line(
                                "Contacts in their order",
                                Phrases.column(played, Map.Entry::getKey),
                                Phrases.column(played, Map.Entry::getValue))
                        .coloured(Colour.VERMILION))
                .add(ChartSeries.line(
                                "Contacts added up",
                                Phrases.column(points, CurvePoint::s),
                                Phrases.column(points, CurvePoint::prevalence))
                        .coloured(Colour.BLUE));
        timed.criticalBeta().ifPresent(beta -> chart.mark("timed threshold", timed.delta() / beta, Colour.VERMILION));
        return chart.mark("static threshold", fixed.spectralRadius(), Colour.BLUE)
                .caption(
                        "The share that stays infected by a disease one can catch again (SIS), on average over a cycle. Stronger diseases lie to the left. The area under each curve is its viral conductance.");
    }

    private static String againstStatic(double ratio) {
        if (Math.abs(ratio - 1) < 1e-3) {
            return "the static threshold too.";
        }
        if (ratio < 1) {
            return Words.percent(1 - ratio)
                    + " below the static threshold, so adding the contacts up understates the risk from weak diseases.";
        }
        return (ratio >= 2 ? Words.number(ratio, 3) + " times" : Words.percent(ratio - 1) + " above")
                + " the static threshold.";
    }
}
