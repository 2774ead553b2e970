package dev.firebreak.internal.scenario;

import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the rules of a response that can never fire, or never find a node, and so would pass for measures that do not help. */
final class IdleRules {
    private final List<CompiledRule> rules;
    private final CompiledModel model;
    private final int hosts;
    private final double end;
    private final boolean hasArrivals;
    private final boolean hasReceipts;

    /** The compartments that a node can enter. */
    private BitSet entered;

    private boolean detects;

    /** A move may make a node a case again. */
    private boolean moves;

    /** Works out what can happen among so many hosts, in runs that are stopped at some time, or at NaN if they are not. */
    IdleRules(
            List<CompiledRule> rules,
            CompiledModel model,
            int hosts,
            double end,
            boolean hasArrivals,
            boolean hasReceipts) {
        this.hasReceipts = hasReceipts;
        this.hasArrivals = hasArrivals;
        this.rules = rules;
        this.model = model;
        this.hosts = hosts;
        this.end = end;
        BitSet destinations = new BitSet();
        entered = model.entered(destinations);
        // Each round that changes anything adds a compartment, detection or moves.
        for (int round = 0; round < model.count() + 2; round++) {
            for (CompiledRule rule : rules) {
                if (whyIdle(rule).isEmpty()) {
                    detects |= rule.rule().action() instanceof Action.Detect;
                    moves |= rule.destination() != CompiledRule.NONE;
                    if (rule.destination() != CompiledRule.NONE) {
                        destinations.set(rule.destination());
                    }
                }
            }
            entered = model.entered(destinations);
        }
    }

    List<Note> warnings() {
        return rules.stream()
                .flatMap(rule ->
                        whyIdle(rule)
                                .map(why ->
                                        Note.warning("rule-never-fires", why).about(rule.place()))
                                .stream())
                .toList();
    }

    private Optional<String> whyIdle(CompiledRule rule) {
        return whyNeverFired(rule)
                .map(why -> "The rule never fires, as " + why + ".")
                .or(() -> whyNobody(rule).map(why -> "The rule does nothing, as " + why + "."));
    }

    private Optional<String> whyNeverFired(CompiledRule compiled) {
        Rule rule = compiled.rule();
        Trigger trigger = rule.trigger();
        double earliest = trigger instanceof Trigger.At at ? at.time() : rule.from();
        if (earliest > end) {
            return Optional.of("it waits for time " + Words.number(earliest) + " and the runs end at "
                    + Words.number(end) + "; give it an earlier time, or the runs a later " + Setting.UNTIL);
        }
        if (!hasArrivals && trigger instanceof Trigger.Arrives) {
            return Optional.of("nobody arrives after the start; give " + Setting.REPLAY
                    + " with a table of stays, or say who is there when with " + Setting.PRESENT);
        }
        if (!hasReceipts && compiled.isByReceipt()) {
            return Optional.of("no one-way record is replayed; give " + Setting.REPLAY + " and " + Setting.DIRECTED
                    + " with a table of movements");
        }
        if (!detects && (trigger instanceof Trigger.Detected || trigger instanceof Trigger.Detections)) {
            return Optional.of("nobody is ever detected; add a rule such as {when: enters " + name(model.start())
                    + ", do: detect}");
        }
        if (compiled.entered() != CompiledRule.NONE && !entered.get(compiled.entered())) {
            return Optional.of("no node ever enters " + name(compiled.entered())
                    + "; name another compartment, or use 'when: at 0' for those who start in it");
        }
        long count = 0;
        if (trigger instanceof Trigger.Cases cases) {
            count = cases.count();
        } else if (trigger instanceof Trigger.Detections found && !detectsTheHealthy()) {
            count = found.count();
        }
        return count > hosts && !moves && !model.reinfects()
                ? Optional.of("it waits for a count of " + Words.whole(count) + " and only "
                        + Words.count(hosts, "node") + " can be infected; give it a lower count")
                : Optional.empty();
    }

    private boolean detectsTheHealthy() {
        return rules.stream()
                .anyMatch(rule -> rule.rule().action() instanceof Action.Detect
                        && !rule.rule().compartments().isEmpty());
    }

    private Optional<String> whyNobody(CompiledRule rule) {
        boolean findsSome = IntStream.range(0, model.count())
                .anyMatch(compartment -> (compartment == 0 || entered.get(compartment)) && rule.canFind(compartment));
        return findsSome
                ? Optional.empty()
                : Optional.of(
                        "none of its nodes can be in a compartment that it acts on; change its 'whom' or its 'in'");
    }

    private String name(int compartment) {
        return model.model().compartments().get(compartment);
    }
}
