package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.model.Period;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scalings, isolations and vaccinations that hosts are under. An effect is only an end time, which is looked at when a link fires, so nothing
 * happens when it passes. A scaling of a whole group is kept once and not for each member, so masks for all cost nothing where nobody falls ill.
 */
public final class Effects {
    private final HostStates hosts;

    private final CompiledRule[] rules;
    private final Shared shared;

    /** Each host's effects are a chain through these. Place 0 ends it. */
    private final IntArrayList next = new IntArrayList();

    private final IntArrayList owners = new IntArrayList();
    private final DoubleArrayList ends = new DoubleArrayList();

    private final IsolationLedger isolations;
    /** The same for the isolations that shut a link; kept only where some are limited to layers. */
    private final IsolationLedger effective;

    /** The group scalings that have begun, and for each rule its latest beginning and luck. */
    private final IntArrayList blankets = new IntArrayList();

    private final double[] blanketStarts;
    private final long[] blanketKeys;
    private final KeyedStream luck = new KeyedStream();
    private final DoubleSupplier[] spans;

    private double factor;
    private double steadyUntil;
    private boolean vaccinated;
    private @Nullable ReceiptFirings putOff;

    /**
     * The rules, and the indices of those that can be kept once for their whole group.
     *
     * @param inLayers for each isolation that is limited to layers, the hosts that have links there
     */
    record Shared(List<CompiledRule> rules, BitSet blankets, Map<Integer, BitSet> inLayers) {
        public static Shared of(List<CompiledRule> rules, Hosts hosts) {
            return new Shared(
                    rules,
                    rules.stream()
                            .filter(Shared::isBlanket)
                            .mapToInt(CompiledRule::index)
                            .collect(BitSet::new, BitSet::set, BitSet::or),
                    rules.stream()
                            .filter(each -> each.rule().action() instanceof Action.Isolate
                                    && !each.rule().layers().isEmpty())
                            .collect(Collectors.toMap(CompiledRule::index, each -> linked(each, hosts))));
        }

        private static BitSet linked(CompiledRule rule, Hosts hosts) {
            BitSet nodes = new BitSet();
            List<SparseMatrix> layers = hosts.network().storage().layers().outgoing();
            for (int layer = 0; layer < layers.size(); layer++) {
                SparseMatrix links = layers.get(layer);
                for (int node = 0;
                        rule.factor(true, layer) == 0 && node < hosts.network().nodeCount();
                        node++) {
                    for (int entry = links.start(node); entry < links.end(node); entry++) {
                        nodes.set(node);
                        nodes.set(links.column(entry));
                    }
                }
            }
            return nodes.stream()
                    .map(hosts::host)
                    .filter(host -> host >= 0)
                    .collect(BitSet::new, BitSet::set, BitSet::or);
        }

        /** What such a rule has done to a host must follow from its latest firing alone. */
        private static boolean isBlanket(CompiledRule compiled) {
            Rule rule = compiled.rule();
            boolean firesOnce = !rule.trigger().isByNode() && !(rule.trigger() instanceof Trigger.Every);
            boolean alike = rule.chance() * rule.efficacy() == 1
                    && rule.span().map(Period::isFixed).orElse(true);
            return rule.action() instanceof Action.Scale
                    && compiled.hasMembers()
                    && rule.count().isEmpty()
                    && rule.compartments().isEmpty()
                    && (firesOnce || alike);
        }
    }

    public Effects(Shared shared, HostStates hosts, @Nullable Attendance attendance) {
        isolations = new IsolationLedger(attendance);
        effective = new IsolationLedger(attendance);
        this.shared = shared;
        this.hosts = hosts;
        rules = shared.rules().toArray(CompiledRule[]::new);
        blanketStarts = new double[rules.length];
        blanketKeys = new long[rules.length];
        spans = shared.rules().stream()
                .map(rule -> rule.rule().span().map(span -> span.sampler(luck)).orElse(() -> Double.POSITIVE_INFINITY))
                .toArray(DoubleSupplier[]::new);
    }

    /** Lets a host catch up on its receipts before its effects are looked at. */
    void awaits(ReceiptFirings firings) {
        putOff = firings;
    }

    public void clear() {
        next.size(1);
        owners.size(1);
        ends.size(1);
        isolations.clear();
        effective.clear();
        blankets.clear();
    }

    /** Puts a rule's whole group under it, and returns whether that could be done without visiting them. */
    boolean beginForAll(CompiledRule rule, double time, long key) {
        if (!rule.hasMembers() || !shared.blankets().get(rule.index())) {
            return false;
        }
        if (!blankets.contains(rule.index())) {
            blankets.add(rule.index());
        }
        blanketStarts[rule.index()] = time;
        blanketKeys[rule.index()] = key;
        return true;
    }

    /** Puts a host under a rule's effect, or lets it last to the later end. */
    void begin(CompiledRule rule, int host, double time, long key) {
        luck.of(key);
        double end = time + spans[rule.index()].getAsDouble();
        if (rule.rule().action() instanceof Action.Isolate) {
            countIsolation(rule, host, time, end);
            if (end == Double.POSITIVE_INFINITY && rule.rule().layers().isEmpty()) {
                hosts.mark(host, HostStates.CLOSED);
                return;
            }
        }
        for (int place = hosts.firstEffect(host); place != 0; place = next.getInt(place)) {
            if (owners.getInt(place) == rule.index()) {
                ends.set(place, Math.max(end, ends.getDouble(place)));
                return;
            }
        }
        next.add(hosts.firstEffect(host));
        hosts.setFirstEffect(host, owners.size());
        owners.add(rule.index());
        ends.add(end);
    }

    private void countIsolation(CompiledRule rule, int host, double time, double end) {
        boolean keepsBoth = !shared.inLayers().isEmpty();
        if (hosts.isolation(host) == 0) {
            hosts.setIsolation(host, isolations.open(host, time));
            if (keepsBoth) {
                effective.open(host, time);
            }
        }
        isolations.isolate(hosts.isolation(host), time, end);
        if (keepsBoth) {
            BitSet linked = shared.inLayers().get(rule.index());
            if (linked == null || linked.get(host)) {
                effective.isolate(hosts.isolation(host), time, end);
            }
        }
    }

    /** Returns the time that hosts have spent present and under at least one isolation, up to a time after the last began. */
    double isolatedTime(double end) {
        return isolations.total(end);
    }

    /** Returns the same without the isolations from layers in which a host has no link. */
    double effectiveIsolatedTime(double end) {
        return (shared.inLayers().isEmpty() ? isolations : effective).total(end);
    }

    /** Returns what the effects that last beyond a time multiply a link's rate by. */
    double factor(int source, int target, int layer, double time) {
        factor = 1;
        steadyUntil = Double.POSITIVE_INFINITY;
        vaccinated = false;
        include(source, true, layer, time);
        include(target, false, layer, time);
        return factor;
    }

    /** Returns the same for what comes from outside, which is in no layer. */
    double factorFromOutside(int target, double time) {
        factor = 1;
        vaccinated = false;
        include(target, false, CompiledRule.NONE, time);
        return vaccinated ? 0 : factor;
    }

    /** Returns when the first of the effects behind the last factor ends. */
    double steadyUntil() {
        return steadyUntil;
    }

    /** Returns whether the target of the last factor was vaccinated. */
    boolean wasVaccinated() {
        return vaccinated;
    }

    private void include(int host, boolean outgoing, int layer, double time) {
        if (putOff != null) {
            putOff.meet(host, time);
        }
        for (int place = hosts.firstEffect(host); place != 0; place = next.getInt(place)) {
            include(rules[owners.getInt(place)], outgoing, layer, time, ends.getDouble(place));
        }
        for (int index = 0; index < blankets.size(); index++) {
            CompiledRule rule = rules[blankets.getInt(index)];
            long key = KeyedStream.key(blanketKeys[rule.index()], host);
            if (rule.isMember(host)
                    && KeyedStream.uniform(key)
                            < rule.rule().chance() * rule.rule().efficacy()) {
                luck.of(key);
                include(rule, outgoing, layer, time, blanketStarts[rule.index()] + spans[rule.index()].getAsDouble());
            }
        }
    }

    private void include(CompiledRule rule, boolean outgoing, int layer, double time, double end) {
        if (end > time) {
            factor *= rule.factor(outgoing, layer);
            vaccinated |= !outgoing && rule.rule().action() instanceof Action.Vaccinate;
            steadyUntil = Math.min(steadyUntil, end);
        }
    }
}
