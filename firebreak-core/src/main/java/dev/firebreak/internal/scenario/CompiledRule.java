package dev.firebreak.internal.scenario;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule of a response, with its names turned into numbers for one model and network. */
public final class CompiledRule {
    public static final int NONE = -1;

    private final Rule rule;
    private final int index;
    private final String place;
    private final int entered;
    private final int pooled;
    private final int destination;
    private final boolean[] reaches;
    private final long layers;
    private final double factorIn;
    private final double factorOut;
    private final IntList members;
    private final BitSet memberSet;
    private final @Nullable HostGroups groups;

    /** Looks the names up, and throws if one is unknown. The rule is the given one of its response, counted from 0. */
    CompiledRule(Rule rule, int index, String place, CompiledModel model, Hosts hosts) {
        this.rule = rule;
        this.index = index;
        this.place = place;
        Network network = hosts.network();
        List<String> names = model.model().compartments();
        entered = rule.trigger() instanceof Trigger.Enters enters
                ? find("compartment", enters.compartment(), names)
                : NONE;
        pooled = rule.whom() instanceof Whom.InCompartment in ? find("compartment", in.compartment(), names) : NONE;
        destination = rule.action() instanceof Action.Move move ? find("compartment", move.to(), names) : NONE;
        reaches = new boolean[names.size()];
        for (int compartment = 0; rule.compartments().isEmpty() && compartment < reaches.length; compartment++) {
            reaches[compartment] = !(rule.action() instanceof Action.Detect) || model.isInfected(compartment);
        }
        rule.compartments().forEach(name -> reaches[find("compartment", name, names)] = true);
        if (!rule.layers().isEmpty() && network.layerNames().isEmpty()) {
            throw new InputException("the rule names layers, and the links have none; say which column holds them with "
                    + Setting.LAYER);
        }
        layers = rule.layers().isEmpty()
                ? -1
                : rule.layers().stream()
                        .mapToLong(name -> 1L << find("layer", name, network.layerNames()))
                        .sum();
        double isolated = rule.action() instanceof Action.Isolate ? 0 : 1;
        factorIn =
                rule.action() instanceof Action.Scale scale && scale.side() != Action.Side.OUT ? scale.by() : isolated;
        factorOut =
                rule.action() instanceof Action.Scale scale && scale.side() != Action.Side.IN ? scale.by() : isolated;
        members = rule.whom() instanceof Whom.Everyone
                ? IntArrayList.wrap(NodePartition.identity(hosts.size()))
                : IntArrayList.toList(names(rule.whom(), network).stream()
                        .mapToInt(name -> hosts.host(network.node(name)))
                        .filter(host -> host >= 0));
        memberSet = members.intStream().collect(BitSet::new, BitSet::set, BitSet::or);
        groups = rule.whom() instanceof Whom.Same same ? new HostGroups(hosts, same.attribute()) : null;
    }

    private static int find(String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new InputException(
                    "there is no " + kind + " " + Words.quote(name) + "; " + Words.advice(name, known));
        }
        return known.indexOf(name);
    }

    public Rule rule() {
        return rule;
    }

    public int index() {
        return index;
    }

    /** Returns where it stands, for a message. */
    public String place() {
        return place;
    }

    /** Returns the compartment whose entering fires it, or {@link #NONE}. */
    public int entered() {
        return entered;
    }

    /** Returns the compartment whose nodes it is for, or {@link #NONE}. */
    public int pooled() {
        return pooled;
    }

    /** Returns the compartment to which it moves nodes, or {@link #NONE}. */
    public int destination() {
        return destination;
    }

    /** Returns whether it acts on a node in a compartment. */
    public boolean reaches(int compartment) {
        return reaches[compartment];
    }

    /** Returns whether it acts on those of its nodes that are in a compartment, and is not only for another one's. */
    boolean canFind(int compartment) {
        return reaches[compartment] && (pooled == NONE || pooled == compartment);
    }

    /** Returns whether it can move a node out of a compartment. */
    boolean movesFrom(int compartment) {
        boolean justEntered = entered != NONE
                && rule.whom() instanceof Whom.Self
                && rule.delay().isEmpty();
        return destination != NONE
                && destination != compartment
                && canFind(compartment)
                && (!justEntered || entered == compartment);
    }

    /** Returns what it multiplies a node's incoming or outgoing rates by in a layer. */
    public double factor(boolean outgoing, int layer) {
        boolean applies = layer == NONE ? layers == -1 : (layers >> layer & 1) != 0;
        return !applies ? 1 : outgoing ? factorOut : factorIn;
    }

    /** Returns the most by which it can raise the rate of a link. */
    double boost() {
        return Math.max(1, factorIn) * Math.max(1, factorOut);
    }

    public boolean isByReceipt() {
        return rule.trigger() instanceof Trigger.Receives;
    }

    /** Returns whether it fires at a host's receipts, and leaves no trace but a count of tests until the outbreak meets that host. */
    public boolean isLocal() {
        boolean sparesHealthy = !reaches(0) && !(rule.action() instanceof Action.Vaccinate);
        return isForReceiver() && (rule.action() instanceof Action.Scale || (sparesHealthy && hasOneDelay()));
    }

    /** Returns whether it wholly isolates a host at each of its receipts, without fail and for a fixed time. */
    public boolean isQuarantine() {
        return isForReceiver()
                && rule.action() instanceof Action.Isolate
                && rule.compartments().isEmpty()
                && rule.layers().isEmpty()
                && rule.chance() * rule.efficacy() == 1
                && hasOneDelay()
                && rule.span().filter(Period::isFixed).isPresent();
    }

    private boolean isForReceiver() {
        return isByReceipt() && rule.whom() instanceof Whom.Self && rule.count().isEmpty();
    }

    private boolean hasOneDelay() {
        return rule.delay().map(Period::isFixed).orElse(true);
    }

    /** Returns the mean time from a firing to its action. */
    public double meanDelay() {
        return rule.delay().map(Period::mean).orElse(0.0);
    }

    /** Returns whether its nodes are the same at every firing. */
    public boolean hasMembers() {
        return !rule.whom().needsNode() && pooled == NONE;
    }

    /** Returns those, as hosts. */
    public IntList members() {
        return members;
    }

    public boolean isMember(int host) {
        return memberSet.get(host);
    }

    /** Returns whether it passes over the absent. A mask or an isolation also waits for those who come later. */
    public boolean needsPresence() {
        return !(rule.whom() instanceof Whom.Self
                || rule.action() instanceof Action.Scale
                || rule.action() instanceof Action.Isolate);
    }

    /** Returns the hosts that share the attribute of the one that fired it. */
    public IntList fellows(int host) {
        return requireNonNull(groups).fellows(host);
    }

    private static List<String> names(Whom whom, Network network) {
        if (whom instanceof Whom.Group group) {
            return network.select(group.attribute(), group.values());
        }
        return whom instanceof Whom.Listed listed ? listed.names() : List.of();
    }
}
