package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A response's rules in plain sentences. */
final class RuleWords {
    private static final int MOST_NAMED = 4;

    private final Rule rule;
    private final Scenario scenario;
    private final Vocabulary words;

    private RuleWords(Rule rule, Scenario scenario, Vocabulary words) {
        this.rule = rule;
        this.scenario = scenario;
        this.words = words;
    }

    static String of(Response response, Scenario scenario, Vocabulary words) {
        return response.rules().isEmpty()
                ? "Nothing is done."
                : response.rules().stream()
                        .map(rule -> new RuleWords(rule, scenario, words).sentence())
                        .collect(Collectors.joining(" "));
    }

    private String sentence() {
        return Vocabulary.capitalized(when()) + window() + ", "
                + rule.delay()
                        .map(delay -> "wait " + span(delay) + " and then ")
                        .orElse("") + action() + limits() + ".";
    }

    private String when() {
        Trigger trigger = rule.trigger();
        if (trigger instanceof Trigger.At at) {
            return at.time() == 0 ? "at the start" : "at " + words.moment(at.time());
        }
        if (trigger instanceof Trigger.Every every) {
            return "every " + words.length(every.interval()).replaceFirst("^1 ", "");
        }
        if (trigger instanceof Trigger.Enters enters) {
            return "when any " + words.one() + " becomes " + state(enters.compartment());
        }
        if (trigger instanceof Trigger.Arrives) {
            return "when any " + words.one() + " arrives";
        }
        if (trigger instanceof Trigger.Receives) {
            return "when any " + words.one() + " receives a movement";
        }
        if (trigger instanceof Trigger.Cases cases) {
            return "at case number " + Words.whole(cases.count());
        }
        return trigger instanceof Trigger.Detections found
                ? "at detection number " + Words.whole(found.count())
                : "when any " + words.one() + " is detected";
    }

    private String window() {
        return (rule.from() > 0 ? " from " + words.moment(rule.from()) : "")
                + (Double.isFinite(rule.until()) ? " until " + words.moment(rule.until()) : "");
    }

    private String action() {
        String nodes = rule.count()
                .map(count -> "up to " + count + " of " + among()
                        + (rule.whom() instanceof Whom.Listed ? ", in their order," : ", at random,"))
                .orElseGet(this::whom);
        String rest = (rule.layers().isEmpty() ? "" : " in " + Phrases.list(rule.layers()))
                + rule.span().map(span -> " for " + span(span)).orElse("");
        Action action = rule.action();
        String text;
        if (action instanceof Action.Scale scale) {
            String change = scale.by() == 0 ? "stop" : scale.by() < 1 ? "cut" : "multiply";
            String side =
                    switch (scale.side()) {
                        case IN -> " transmission to ";
                        case OUT -> " transmission from ";
                        case BOTH -> " transmission to and from ";
                    };
            text = change
                    + side
                    + nodes
                    + (scale.by() == 0
                            ? ""
                            : " by " + (scale.by() < 1 ? Words.percent(1 - scale.by()) : Words.number(scale.by())))
                    + rest;
        } else if (action instanceof Action.Move move) {
            text = "make " + nodes + " " + state(move.to());
        } else {
            text = (action instanceof Action.Detect
                            ? "test "
                            : action instanceof Action.Isolate ? "isolate " : "vaccinate ")
                    + nodes
                    + rest;
        }
        return text.replaceFirst(",$", "")
                + (rule.span().isEmpty() && (action instanceof Action.Scale || action instanceof Action.Isolate)
                        ? " for good"
                        : "");
    }

    private String among() {
        return rule.whom() instanceof Whom.Everyone ? "the " + words.many() : whom();
    }

    private String whom() {
        Whom whom = rule.whom();

        if (whom instanceof Whom.Contacts contacts) {
            String recent = scenario.replay().isPresent() && rule.lookBack().isPresent()
                    ? " of the last " + words.length(rule.lookBack().getAsDouble())
                    : "";
            return "that " + words.one() + "'s contacts" + recent
                    + (contacts.links() == 1
                            ? ""
                            : contacts.links() == 2
                                    ? " and the contacts of those"
                                    : " within " + contacts.links() + " links");
        }
        if (whom instanceof Whom.InCompartment in) {
            return "the " + words.many() + " that are " + state(in.compartment());
        }
        if (whom instanceof Whom.Same same) {
            return "all " + words.many() + " with the same " + Phrases.brief(same.attribute());
        }
        if (whom instanceof Whom.Group group) {
            return "the " + words.many() + " whose " + Phrases.brief(group.attribute()) + " is "
                    + group.values().stream()
                            .map(value -> Phrases.list(List.of(value)))
                            .collect(Collectors.joining(" or "));
        }
        if (whom instanceof Whom.Listed listed) {
            return listed.names().isEmpty() || listed.names().size() > MOST_NAMED
                    ? "a list of " + words.nodes(listed.names().size())
                    : Phrases.list(listed.names());
        }
        return whom instanceof Whom.Self ? "that " + words.one() : "all " + words.many();
    }

    private String limits() {
        List<String> limits = new ArrayList<>();
        if (rule.chance() < 1) {
            limits.add(
                    rule.whom() instanceof Whom.Self
                            ? "this happens " + Words.percent(rule.chance()) + " of the time"
                            : Words.percent(rule.chance()) + " take part");
        }
        if (!rule.compartments().isEmpty()) {
            limits.add("it acts only on those that are "
                    + rule.compartments().stream().map(this::state).collect(Collectors.joining(" or ")));
        }
        if (rule.efficacy() < 1) {
            limits.add(
                    rule.action() instanceof Action.Detect
                            ? "a test finds " + Words.percent(rule.efficacy())
                                    + (rule.compartments().isEmpty() ? " of the infected" : " of them")
                            : "it works on " + Words.percent(rule.efficacy()));
        }
        return limits.isEmpty() ? "" : " (" + String.join("; ", limits) + ")";
    }

    private String span(Period period) {
        return period.isFixed() ? words.length(period.mean()) : words.length(period.mean()) + " on average";
    }

    private String state(String compartment) {
        return CourseFigures.usualName(scenario.model(), compartment)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElseGet(() -> Phrases.list(List.of(compartment)));
    }
}
