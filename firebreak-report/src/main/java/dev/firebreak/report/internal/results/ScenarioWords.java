package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.firebreak.equations.Method;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** A disease, its periods and its start, in words and under their keys. */
final class ScenarioWords {
    private ScenarioWords() {}

    /** Returns the parameters that play no part, as periods stand in for them. */
    static Set<String> replaced(Scenario scenario) {
        return PeriodRates.replaced(scenario.model(), scenario.periods().keySet());
    }

    /** Returns a model without the parameters that vary or were replaced. */
    static JsonObject quantities(Model model, Set<String> leftOut) {
        Map<String, Double> parameters = parameters(model, leftOut);
        parameters.replaceAll((name, value) -> value >= Replay.CERTAIN ? Double.POSITIVE_INFINITY : value);
        return quantities(model, parameters);
    }

    static JsonObject quantities(Model model, Map<String, Double> parameters) {
        return JsonObject.of("name", model.name())
                .put("compartments", model.compartments())
                .put("parameters", parameters);
    }

    static JsonObject quantities(Map<String, Period> periods) {
        JsonObject texts = new JsonObject();
        periods.forEach((compartment, period) -> texts.put(compartment, period.toString()));
        return texts;
    }

    static String model(Model model, Set<String> leftOut) {
        return model.name()
                + parameters(model, leftOut).entrySet().stream()
                        .map(each -> ", " + each.getKey() + " = "
                                + (each.getValue() >= Replay.CERTAIN ? "∞" : Words.number(each.getValue())))
                        .collect(joining());
    }

    static Map<String, Double> parameters(Model model, Set<String> leftOut) {
        Map<String, Double> values = new LinkedHashMap<>(model.parameters());
        values.keySet().removeAll(leftOut);
        return values;
    }

    /** Says what the periods are, and what is left of the rates that they stand in for; nothing if there are none. */
    static String periods(Model model, Map<String, Period> periods) {
        return periods.entrySet().stream()
                .map(each -> "The time in " + each.getKey() + " is " + each.getValue()
                        + (PeriodRates.keepsRates(model, each.getKey(), periods.keySet())
                                ? "; the rates out of it only decide where a node goes next."
                                : "."))
                .collect(joining(" "));
    }

    /** Says that degree classes are not the process on fixed links; nothing if links are simulated. */
    static String classes(Scenario scenario, SimulationOptions options) {
        return scenario.network().isPresent() && !options.isAnnealed()
                ? ""
                : "Degree classes are simulated, as if contacts were drawn anew at every moment; on fixed links outbreaks are usually smaller.";
    }

    /** Says how a simulation draws a limited number of contacts; nothing if they are not limited. */
    static String contacts(Optional<Contacts> contacts, SimulationOptions options) {
        return contacts.filter(each -> !each.equals(Contacts.all())).isEmpty()
                ? ""
                : options.hasExactContacts()
                        ? "A case makes exactly as many tries as it has contacts."
                        : "Each link is drawn on its own, with the chance that the tries would give it, so the number of neighbours that a case meets varies; "
                                + Setting.EXACT_CONTACTS + " fixes the number of tries.";
    }

    /** Returns whether each candidate has a chance of being a first case, as opposed to their being known. */
    static boolean isSpread(Scenario scenario) {
        return scenario.firstCases().names().isEmpty();
    }

    /** Says how a method's outbreak starts. */
    static String start(Scenario scenario, Method method) {
        if (method == Method.HOMOGENEOUS) {
            return start(scenario, ", spread evenly over all nodes");
        }
        if (!isSpread(scenario)) {
            return start(scenario, method.followsLinks() ? "" : ", spread evenly over the nodes of their degrees");
        }
        boolean blursNames =
                !method.followsLinks() && !scenario.firstCases().candidates().isEmpty();
        return start(
                scenario,
                " on average, spread evenly over " + candidates(scenario)
                        + (blursNames ? ", and so over all of their degrees" : ""));
    }

    /** Says how a simulated outbreak starts. */
    static String start(Scenario scenario) {
        return start(scenario, isSpread(scenario) ? " at random from " + candidates(scenario) : "");
    }

    private static String start(Scenario scenario, String how) {
        FirstCases cases = scenario.firstCases();
        Present present = scenario.present();
        String first = cases.count().exactlyOf(1) == 0
                ? "none"
                : (cases.names().isEmpty() ? cases.count().toString() : Words.quoteSome(cases.names())) + how;
        return (present == null
                        ? "First cases: " + first + "."
                        : "Each run goes on from one draw of the fit to " + present.evidence() + ", at "
                                + present.calendar().end(present.now()) + ".")
                + (scenario.imported() > 0
                        ? " Each newcomer is a case on arrival with a chance of " + Words.percent(scenario.imported())
                                + (scenario.priors().containsKey("imported") ? " on average." : ".")
                        : "")
                + (scenario.outside() > 0
                        ? " Each node is infected from outside at a "
                                + (scenario.priors().containsKey("outside") ? "mean " : "") + "rate of "
                                + Words.number(scenario.outside()) + "."
                        : "")
                + setting(scenario);
    }

    /** Says who is immune, and how time is stepped, each after a space; nothing if neither applies. */
    static String setting(Scenario scenario) {
        return (scenario.immune().isEmpty()
                        ? ""
                        : " Immune: "
                                + Words.count(Set.copyOf(scenario.immune()).size(), "node") + ".")
                + scenario.contacts()
                        .map(each -> " Discrete time, contacts in a step: " + each
                                + (scenario.reinfection() ? "." : ", no reinfection."))
                        .orElse("");
    }

    private static String candidates(Scenario scenario) {
        if (!PresenceFigures.isKnown(scenario)) {
            return candidatesAtAnyTime(scenario);
        }
        String anyTime = candidatesAtAnyTime(scenario);
        return anyTime.equals("all nodes") ? "those present" : anyTime + ", if present";
    }

    private static String candidatesAtAnyTime(Scenario scenario) {
        OptionalInt degree = scenario.firstCases().degree();
        List<String> among = scenario.firstCases().candidates();
        if (!among.isEmpty()) {
            return "the " + Words.count(among.size(), "chosen node")
                    + (scenario.immune().isEmpty() ? "" : ", but for the immune");
        }
        if (degree.isPresent()) {
            return "the nodes of degree " + degree.getAsInt();
        }
        return scenario.immune().isEmpty() ? "all nodes" : "those not immune";
    }

    /** Returns a length of time with its unit. */
    static String duration(Scenario scenario, double time) {
        return Words.number(time, 3)
                + (scenario.contacts().isPresent()
                        ? " steps"
                        : TimeWords.isInDays(scenario) ? " days" : " units of time");
    }

    /** Adds the keys of an outbreak under way, if the scenario goes on from one. */
    static JsonObject withPast(JsonObject json, Scenario scenario, OptionalDouble pastCases) {
        Present present = scenario.present();
        return present == null
                ? json
                : json.put("past_cases", pastCases)
                        .put("now", present.calendar().value(present.now()))
                        .put("converged", !Notes.has(present.notes(), "not-converged"))
                        .put("effective_draws", present.effectiveDraws());
    }

    /** Says how far a forecast looks, after a space: to where its runs were stopped, or to the end of contacts that are played once. */
    static String horizon(Simulation runs, boolean wereStopped, Vocabulary words) {
        Scenario scenario = runs.scenario();
        Present present = requireNonNull(scenario.present());
        double recordEnd = scenario.replay().filter(replay -> !replay.repeats()).isEmpty()
                ? Double.POSITIVE_INFINITY
                : scenario.network().orElseThrow().timeline().orElseThrow().last();
        double stop = runs.stopTime().orElse(Double.POSITIVE_INFINITY);
        return (wereStopped && stop < Double.POSITIVE_INFINITY ? " within " + words.length(stop) : "")
                + (present.now() + stop > recordEnd
                        ? " from the contacts known up to " + present.calendar().rough(recordEnd)
                        : "");
    }
}
