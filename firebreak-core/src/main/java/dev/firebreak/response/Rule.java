package dev.firebreak.response;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Period;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * When something is done, to whom, and what. Immutable.
 *
 * <p>When the action falls due, its nodes are narrowed in this order: a vaccination passes over those who have had a dose; the count keeps at
 * most so many; each takes part with the chance, and those who do count as tests or doses; the compartments keep those who are now in them;
 * and the action works on each with the efficacy.
 *
 * <p>Errors name the keys of a response file: 'after' is the delay, 'for' the span, 'within' the look-back and 'in' the compartments.
 */
public final class Rule implements Serializable {
    private final Trigger trigger;
    private final Action action;
    private Whom whom;
    private @Nullable Period delay;
    private @Nullable Period span;
    private double from;
    private double until = Double.POSITIVE_INFINITY;
    private double within = Double.NaN;
    private @Nullable Count count;
    private double chance = 1;
    private List<String> compartments = List.of();
    private double efficacy = 1;
    private List<String> layers = List.of();
    private String source = "";

    private Rule(Trigger trigger, Action action) {
        this.trigger = trigger;
        this.action = action;
        whom = trigger.isByNode() ? new Whom.Self() : new Whom.Everyone();
    }

    /** Returns a rule that acts at once, for good and without fail: on the node that fired it, or else on everyone. */
    public static Rule when(Trigger trigger, Action action) {
        return new Rule(trigger, action);
    }

    /** Returns a copy for other nodes. */
    public Rule withWhom(Whom nodes) {
        if (nodes.needsNode() && !trigger.isByNode()) {
            throw new InputException(
                    "'self', 'contacts' and 'same' start from the node that fired the rule, and only 'enters', 'detected' and 'arrives' have one; change 'when' or 'whom'");
        }
        if (!Double.isNaN(within)) {
            checkTraces(nodes);
        }
        return copy(rule -> rule.whom = nodes);
    }
    /** Returns a copy that acts some time after it fires, with one draw for each firing. */
    public Rule withDelay(Period time) {
        return copy(rule -> rule.delay = time);
    }
    /** Returns a copy whose scaling, isolation or vaccination ends after some time, with one draw for each node. */
    public Rule withSpan(Period time) {
        if (action instanceof Action.Detect || action instanceof Action.Move) {
            throw new InputException(
                    "only scale, isolate and vaccinate last 'for' a time; leave it out, or give a delay with 'after'");
        }
        return copy(rule -> rule.span = time);
    }
    /** Returns a copy that fires only from one time up to but not including another, which may be infinite. */
    public Rule withWindow(double opens, double closes) {
        checkTime("'from'", opens);
        if (!(closes > opens)) {
            throw new InputException(
                    "'until' must be later than 'from', which is " + Words.number(opens) + ", or the rule never fires");
        }
        if (trigger instanceof Trigger.At at && (at.time() < opens || at.time() >= closes)) {
            throw new InputException(
                    "the time after 'at' is not within 'from' and 'until', so the rule never fires; leave those out");
        }
        return copy(rule -> {
            rule.from = opens;
            rule.until = closes;
        });
    }
    /** Returns a copy whose contacts, on a replay, are those met within so long before it fires. A replay needs this. */
    public Rule withLookBack(double time) {
        checkTraces(whom);
        if (!(time > 0 && Double.isFinite(time))) {
            throw new InputException("'within' must be a time above 0, not " + Words.number(time));
        }
        return copy(rule -> rule.within = time);
    }
    /** Returns a copy that takes at most so many of its nodes each time: in turn from a list, and otherwise at random. */
    public Rule withCount(Count most) {
        return copy(rule -> rule.count = most);
    }
    /** Returns a copy in which each node takes part with some probability, drawn afresh each time. */
    public Rule withChance(double probability) {
        checkProbability("chance", probability);
        return copy(rule -> rule.chance = probability);
    }
    /** Returns a copy that acts only on nodes that are then in these compartments. By default a detection acts on the infected, and the rest on all. */
    public Rule withCompartments(Collection<String> names) {
        return copy(rule -> rule.compartments = nonEmpty("in", names));
    }
    /** Returns a copy that works on each node with some probability: the sensitivity of a test, or the efficacy of a vaccine. */
    public Rule withEfficacy(double probability) {
        checkProbability("efficacy", probability);
        return copy(rule -> rule.efficacy = probability);
    }
    /** Returns a copy whose scaling or isolation applies only in these layers. That never changes who is chosen. */
    public Rule withLayers(Collection<String> names) {
        if (!(action instanceof Action.Scale || action instanceof Action.Isolate)) {
            throw new InputException(
                    "only scale and isolate can be kept to some 'layers', which never limit who is chosen; leave them out");
        }
        return copy(rule -> rule.layers = nonEmpty("layers", names));
    }
    /** Returns a copy that errors can point to, as by a file and a line. */
    @Internal
    public Rule withSource(String place) {
        return copy(rule -> rule.source = place);
    }

    private Rule copy(Consumer<Rule> change) {
        Rule copy = new Rule(trigger, action);
        copy.whom = whom;
        copy.delay = delay;
        copy.span = span;
        copy.from = from;
        copy.until = until;
        copy.within = within;
        copy.count = count;
        copy.chance = chance;
        copy.compartments = compartments;
        copy.efficacy = efficacy;
        copy.layers = layers;
        copy.source = source;
        change.accept(copy);
        return copy;
    }

    private static void checkTraces(Whom nodes) {
        if (!(nodes instanceof Whom.Contacts)) {
            throw new InputException(
                    "'within' says how far back contacts are traced; give 'whom: contacts', or leave it out");
        }
    }

    static void checkTime(String what, double time) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InputException(what + " must be 0 or more, not " + Words.number(time));
        }
    }

    private static void checkProbability(String key, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new InputException(
                    "'" + key + "' must lie between 0 and 1, as in 0.8 or 80%, and not be " + Words.number(value));
        }
    }

    private static List<String> nonEmpty(String key, Collection<String> names) {
        if (names.isEmpty()) {
            throw new InputException("'" + key + "' names nothing; name something, or leave it out");
        }
        return names.stream().distinct().toList();
    }

    /** Returns when it fires. */
    public Trigger trigger() {
        return trigger;
    }
    /** Returns the nodes that it is for. */
    public Whom whom() {
        return whom;
    }
    /** Returns what it does. */
    public Action action() {
        return action;
    }
    /** Returns the time from its firing to its action; empty for none. */
    public Optional<Period> delay() {
        return Optional.ofNullable(delay);
    }
    /** Returns how long its effect lasts; empty for good. */
    public Optional<Period> span() {
        return Optional.ofNullable(span);
    }
    /** Returns the time from which it fires. */
    public double from() {
        return from;
    }
    /** Returns the time from which it no longer fires, which may be infinite. */
    public double until() {
        return until;
    }
    /** Returns how far back it traces contacts on a replay. */
    public OptionalDouble lookBack() {
        return Vectors.optional(within);
    }
    /** Returns how many nodes it takes at most each time. */
    public Optional<Count> count() {
        return Optional.ofNullable(count);
    }
    /** Returns the probability that a node takes part. */
    public double chance() {
        return chance;
    }
    /** Returns the compartments that it is kept to; none for the default. */
    public List<String> compartments() {
        return compartments;
    }
    /** Returns the probability that it works on a node. */
    public double efficacy() {
        return efficacy;
    }
    /** Returns the layers that it is kept to; none for all. */
    public List<String> layers() {
        return layers;
    }
    /** Returns where it was written; empty if that is not known. */
    @Internal
    public String source() {
        return source;
    }

    /** The source is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(
                trigger, action, whom, delay, span, from, until, within, count, chance, compartments, efficacy, layers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return trigger + ": " + action + " on " + whom;
    }
}
