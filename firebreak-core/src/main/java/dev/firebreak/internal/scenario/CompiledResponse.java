package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A response made ready for one model and network, and what follows from its rules as a whole. */
public final class CompiledResponse {
    /** An event holds a rule's number in so many bits. */
    public static final int RULE_BITS = 12;

    /** Rates that are multiplied by more than this could overflow. */
    private static final double MOST_BOOST = 1e100;

    private final CompiledModel model;
    private final List<CompiledRule> rules = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final BitSet[] ahead;
    private final int hostCount;
    private final @Nullable Playback playback;

    /**
     * Checks the rules against the scenario.
     *
     * @param hasEnd whether the user has said when runs end
     */
    public CompiledResponse(
            Response response, CompiledModel model, Hosts hosts, @Nullable Playback playback, boolean hasEnd) {
        this.playback = playback;
        this.model = model;
        hostCount = hosts.size();
        if (response.rules().size() > 1 << RULE_BITS) {
            throw new InputException("a response can have " + Words.whole(1 << RULE_BITS)
                    + " rules at most; join some with 'every' or a list of names");
        }
        for (Rule rule : response.rules()) {
            String place = rule.source().isEmpty()
                    ? "rule " + (rules.size() + 1) + " of " + Words.quote(response.name())
                    : rule.source();
            try {
                rules.add(new CompiledRule(rule, rules.size(), place, model, hosts));
            } catch (InputException unknown) {
                throw new InputException(place + ": " + unknown.getMessage(Notes.UNNAMED), unknown);
            }
        }
        ahead = closure(
                model.count(),
                (from, to) -> model.all().stream().anyMatch(rule -> rule.from() == from && rule.to() == to)
                        || rules.stream().anyMatch(rule -> rule.destination() == to && rule.movesFrom(from)));
        checkInstantCycles();
        for (CompiledRule rule : rules) {
            checkTracing(rule, playback != null);
            if (!hasEnd) {
                checkEnd(rule);
            }
            otherSpellings(rule.rule(), hosts.network()).forEach(note -> notes.add(note.about(rule.place())));
            if (rule.hasMembers() && rule.members().isEmpty()) {
                notes.add(Note.warning(
                                "rule-without-nodes",
                                "The rule does nothing, as it is for no node that can be infected; name others in 'whom'.")
                        .about(rule.place()));
            }
        }
        if (boost() > MOST_BOOST) {
            throw new InputException("the factors of " + Words.quote(response.name())
                    + " multiply to more than 1e100; give smaller ones for 'by'");
        }
    }

    private static List<Note> otherSpellings(Rule rule, Network network) {
        List<Note> found = new ArrayList<>();
        if (rule.whom() instanceof Whom.Group group) {
            OtherSpellings.ofValues(network, group.attribute(), group.values()).ifPresent(found::add);
        } else if (rule.whom() instanceof Whom.Same same) {
            OtherSpellings.ofGroups(network, same.attribute()).ifPresent(found::add);
        }
        OtherSpellings.ofLayers(network, rule.layers()).ifPresent(found::add);
        return found;
    }

    private interface Step {
        boolean leads(int from, int to);
    }

    /** Returns for each of some states those that one step or more lead to (Warshall 1962). */
    private static BitSet[] closure(int states, Step step) {
        BitSet[] reach = new BitSet[states];
        Arrays.setAll(
                reach,
                from -> IntStream.range(0, states)
                        .filter(to -> step.leads(from, to))
                        .collect(BitSet::new, BitSet::set, BitSet::or));
        for (int via = 0; via < states; via++) {
            for (BitSet row : reach) {
                if (row.get(via)) {
                    row.or(reach[via]);
                }
            }
        }
        return reach;
    }

    private void checkInstantCycles() {
        BitSet endless = firingThemselves(rule -> rule.rule().delay().isEmpty());
        if (!endless.isEmpty()) {
            throw new InputException(
                    rules.get(endless.nextSetBit(0)).place()
                            + ": this move fires itself again, in a cycle with no delay; give one rule of the cycle an 'after'");
        }
    }

    /**
     * Returns the indices of the moves that can fire themselves again through some of the rules. A node is detected once for each
     * infection, so a cycle through detection is endless only if it also makes cases.
     */
    public BitSet firingThemselves(Predicate<CompiledRule> among) {
        int detected = model.count();
        ToIntFunction<CompiledRule> cause =
                rule -> rule.rule().trigger() instanceof Trigger.Detected ? detected : rule.entered();
        ToIntFunction<CompiledRule> effect =
                rule -> rule.rule().action() instanceof Action.Detect ? detected : rule.destination();
        List<CompiledRule> used = rules.stream().filter(among).toList();
        Step step = (from, to) ->
                used.stream().anyMatch(rule -> cause.applyAsInt(rule) == from && effect.applyAsInt(rule) == to);
        BitSet[] byMoves = closure(detected, step);
        BitSet[] byAll = closure(detected + 1, step);
        return used.stream()
                .filter(rule -> rule.destination() != CompiledRule.NONE
                        && cause.applyAsInt(rule) != CompiledRule.NONE
                        && (bringsCases(rule) ? byAll : byMoves)[rule.destination()].get(cause.applyAsInt(rule)))
                .mapToInt(CompiledRule::index)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private void checkTracing(CompiledRule compiled, boolean replays) {
        Rule rule = compiled.rule();
        if (replays && rule.whom() instanceof Whom.Contacts && rule.lookBack().isEmpty()) {
            throw new InputException(compiled.place()
                    + ": on a replay, contacts are those met lately; say how lately, as in 'within: 2'");
        }
        if (!replays && rule.lookBack().isPresent()) {
            notes.add(Note.remark(
                            "within-unused",
                            "Without " + Setting.REPLAY + ", 'within' plays no part, and all neighbours are contacts.")
                    .about(compiled.place()));
        }
    }

    private void checkEnd(CompiledRule rule) {
        if (bringsCases(rule)) {
            throw new InputException(rule.place() + ": this move can bring in cases, so runs have no natural end; give "
                    + Setting.UNTIL + ", or keep it to nodes that are infected, as with 'in: "
                    + model.model().infected().get(0) + "'");
        }
        boolean recurs = rule.rule().trigger() instanceof Trigger.Every
                || (playback != null
                        && playback.repeats()
                        && (rule.isByReceipt()
                                ? playback.hasReceipts()
                                : rule.rule().trigger() instanceof Trigger.Arrives && playback.attendance() != null));
        if (recurs && Double.isInfinite(rule.rule().until()) && hasLastingCases() && Termination.endsByItself(model)) {
            throw new InputException(rule.place()
                    + ": this rule fires for ever, as cases of this model may never end; give the rule an 'until', or the runs "
                    + Setting.UNTIL);
        }
    }

    private boolean bringsCases(CompiledRule rule) {
        return rule.destination() != CompiledRule.NONE
                && model.isInfected(rule.destination())
                && IntStream.range(0, model.count()).anyMatch(from -> !model.isInfected(from) && rule.movesFrom(from));
    }

    /** Returns whether a node can stay infected for good, so that a run may not end with its last case. */
    public boolean hasLastingCases() {
        return IntStream.range(0, model.count())
                .anyMatch(compartment -> model.isInfected(compartment) && model.exitRate(compartment) == 0);
    }

    /** Returns the longest mean delay of a move that can take nodes round and round, which may be 0; NaN if no move can. */
    public double cycleDelay() {
        return rules.stream()
                .filter(rule -> IntStream.range(0, model.count())
                        .anyMatch(from -> rule.movesFrom(from) && ahead[rule.destination()].get(from)))
                .mapToDouble(rule -> rule.meanDelay()
                        + (rule.rule().trigger() instanceof Trigger.Every every ? every.interval() : 0))
                .max()
                .orElse(Double.NaN);
    }

    /** Returns whether a contact may still act on a node in a compartment, now or later. */
    public boolean isReceptive(int compartment) {
        return model.contacts().stream()
                .anyMatch(rule -> rule.from() == compartment || ahead[compartment].get(rule.from()));
    }

    /** Returns the most by which the rules together can raise the rate of a link. */
    public double boost() {
        return rules.stream().mapToDouble(CompiledRule::boost).reduce(1, (one, other) -> one * other);
    }

    public List<CompiledRule> rules() {
        return rules;
    }

    /** Returns what must be said of the rules, in runs that are stopped at some time, or at NaN if they are not. */
    public List<Note> notes(double end) {
        return Notes.joined(
                notes,
                new IdleRules(rules, model, hostCount, end, hasArrivals(), playback != null && playback.hasReceipts())
                        .warnings());
    }

    private boolean hasArrivals() {
        Attendance attendance = playback == null ? null : playback.attendance();
        return playback != null
                && attendance != null
                && !Double.isNaN(attendance.arrivalTime(
                        attendance.arrivalAfter(Double.isNaN(playback.start()) ? 0 : playback.start())));
    }
}
