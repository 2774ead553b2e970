package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.least;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Numbers.most;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.generate.Survey;
import dev.firebreak.model.Count;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Vulnerability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/** Youssef, Kooij and Scoglio, Table 4: four ways to immunize a tenth of a survey's respondents. The survey is synthetic. */
final class SurveyStrategies {
    private static final int RESPONDENTS = 138;
    private static final int IMMUNIZED = 14;
    private static final List<String> PLACES = List.of("R", "W", "G");
    /** For passing near someone, a brief touch and a long one: the median number of contacts, and π. */
    private static final List<Double> CONTACTS = List.of(20.0, 5.0, 2.0);

    private static final List<Double> TRANSMISSION = List.of(0.05, 0.2, 0.5);

    private record Row(String name, double conductance, double radius) {}

    private SurveyStrategies() {}

    static void run(ExperimentSettings lab, Chapter out) {
        Network survey = synthetic(new Random(lab.seed()));
        ProtectionOptions options =
                ProtectionOptions.seeded(lab.seed()).withStrategies(Strategy.DEGREE, Strategy.RANDOM);
        Protection everywhere = Protection.of(survey, Count.of(IMMUNIZED), options);
        List<Row> rows = new ArrayList<>(rows(everywhere, ""));
        for (String place : PLACES) {
            rows.addAll(
                    rows(Protection.of(survey, Count.of(IMMUNIZED), options.withGroup(place, "yes")), " at " + place));
        }
        rows.sort(Comparator.comparingDouble(Row::conductance));
        Vulnerability before = everywhere.before();
        ResultTable table = out.table(
                "table-4",
                "Table 4: immunizing respondents of a synthetic survey",
                "strategy",
                "VC",
                "rho",
                "immunized");
        table.row("none", before.viralConductance(), before.spectralRadius(), 0);
        rows.forEach(row -> table.row(row.name(), row.conductance(), row.radius(), IMMUNIZED));

        int draws = everywhere.plans().stream()
                .flatMap(plan -> plan.draws().stream())
                .findFirst()
                .orElseThrow()
                .count();
        out.method(text(
                "Table 4 uses one synthetic survey: %d people visit each of three places with probability ½, and have lognormal numbers of contacts (σ = 1, medians %s) at levels with π = %s. Random strategies average %d draws. As in the paper, the %d immunized are taken out of N.",
                RESPONDENTS,
                list(0, column(CONTACTS, each -> each)),
                list(2, column(TRANSMISSION, each -> each)),
                draws,
                IMMUNIZED));
        out.untested(
                "Table 4",
                "VC 71.50, 49.18, 49.44 with ρ = 31.91, 23.89, 24.08",
                "The paper has neither the answers nor π. These numbers cannot be right, as VC is never above ρ");
        out.claim(
                "Table 4",
                "Every strategy lowers VC",
                text(
                        "From %.2f to between %.2f and %.2f",
                        before.viralConductance(), least(rows, Row::conductance), most(rows, Row::conductance)),
                rows.size(),
                row -> rows.get(row).conductance() < before.viralConductance());
        List<Row> best = rows.subList(0, 2);
        out.claim(
                "Table 4",
                "Immunizing the strongest is best, and next the strongest at one place",
                best.stream()
                        .map(row -> text("%s: %.2f", row.name(), row.conductance()))
                        .collect(Collectors.joining("; ", "VC with the ", "")),
                best.get(0).name().equals("strongest") && best.get(1).name().startsWith("strongest at"));
        double agreement =
                new SpearmansCorrelation().correlation(column(rows, Row::conductance), column(rows, Row::radius));
        out.claim(
                "Table 4",
                "VC and ρ rank the strategies alike",
                text("Rank correlation %.2f over %d strategies", agreement, rows.size()),
                matches(agreement, 1));
    }

    private static List<Row> rows(Protection result, String where) {
        return result.plans().stream().map(plan -> row(plan, where)).toList();
    }

    /** Firebreak keeps the immune in N, and the paper does not. */
    private static Row row(Plan plan, String where) {
        return new Row(
                (plan.strategy() == Strategy.DEGREE ? "strongest" : "random") + where,
                plan.after().viralConductance() * RESPONDENTS / (RESPONDENTS - IMMUNIZED),
                plan.after().spectralRadius());
    }

    private static Network synthetic(Random random) {
        List<Survey.Respondent> people = new ArrayList<>();
        for (int person = 0; person < RESPONDENTS; person++) {
            Set<String> visited =
                    PLACES.stream().filter(place -> random.nextBoolean()).collect(Collectors.toSet());
            List<Double> contacts = CONTACTS.stream()
                    .map(median -> Math.rint(median * StrictMath.exp(random.nextGaussian())))
                    .toList();
            people.add(new Survey.Respondent("person-" + person, visited, contacts));
        }
        return Survey.network(people, TRANSMISSION);
    }
}
