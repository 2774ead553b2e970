package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.scenario.CompiledRule;
import dev.firebreak.internal.scenario.Receipts;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Fires the rules that wait for a host to receive a record.
 *
 * <p>A {@link CompiledRule#isLocal local} rule can be put off until the outbreak meets the host, as a case or as the target of a
 * transmission. The host then catches up on its receipts so far, with the same luck, and follows its own from there. So a run pays only
 * for the hosts that it meets. So can one quarantine, whose cost to the other hosts is known. Any other rule follows every record.
 */
final class ReceiptFirings {
    private final Receipts receipts;
    private final Responder responder;
    private final HostStates hosts;
    private final Agenda agenda;
    private final BitSet putOff = new BitSet();
    private final List<CompiledRule> local;
    private final List<CompiledRule> others;
    private final @Nullable QuarantineTime quarantine;
    private final IntArrayList met = new IntArrayList();
    private double start;

    /** Where hosts come and go, the cost of a quarantine depends on their stays, and it is not put off. */
    ReceiptFirings(
            List<CompiledRule> rules,
            Receipts receipts,
            boolean allPresent,
            Responder responder,
            HostStates hosts,
            Agenda agenda) {
        this.receipts = receipts;
        this.responder = responder;
        this.hosts = hosts;
        this.agenda = agenda;
        Optional<CompiledRule> known =
                rules.stream().filter(rule -> allPresent && rule.isQuarantine()).findFirst();
        quarantine = known.map(rule -> new QuarantineTime(rule, receipts)).orElse(null);
        rules.stream().filter(CompiledRule::isLocal).forEach(rule -> putOff.set(rule.index()));
        known.ifPresent(rule -> putOff.set(rule.index()));
        local = putOff.stream().mapToObj(rules::get).toList();
        others = rules.stream()
                .filter(rule -> rule.isByReceipt() && !putOff.get(rule.index()))
                .toList();
    }

    void start(double time) {
        start = time;
        met.clear();
        others.forEach(rule -> schedule(rule, first(rule)));
    }

    private long first(CompiledRule rule) {
        return receipts.countBefore(start + rule.rule().from());
    }

    private void schedule(CompiledRule rule, long number) {
        double time = receipts.time(number);
        if (responder.isOpen(rule.rule(), time)) {
            agenda.addAfterContacts(time, receipts.host(number), rule.index(), number);
        }
    }

    /** Takes the tick of a receipt. */
    void receive(CompiledRule rule, long number) {
        responder.fire(rule, receipts.time(number), receipts.host(number), number, Double.NEGATIVE_INFINITY);
        schedule(rule, putOff.get(rule.index()) ? receipts.nextOfSameHost(number) : number + 1);
    }

    /** Brings a host up to date if the outbreak has not met it before. Actions up to a time are taken at once. */
    void meet(int host, double upTo) {
        if (hosts.is(host, HostStates.MET)) {
            return;
        }
        hosts.mark(host, HostStates.MET);
        met.add(host);
        for (CompiledRule rule : local) {
            long number = receipts.firstOf(host, first(rule));
            while (receipts.time(number) < upTo - 0.75 * agenda.slack(upTo)
                    && responder.isOpen(rule.rule(), receipts.time(number))) {
                responder.fire(rule, receipts.time(number), host, number, upTo);
                number = receipts.nextOfSameHost(number);
            }
            schedule(rule, number);
        }
    }

    /**
     * Returns the tests of the hosts that the outbreak never met, before some instant. They all find nothing, so only their number is drawn.
     *
     * @param offered for each rule, how many tests it has offered to the others
     */
    long unmetTests(double end, long[] offered, long key) {
        long tests = 0;
        for (CompiledRule compiled : local) {
            Rule rule = compiled.rule();
            if (rule.action() instanceof Action.Detect) {
                double last = Math.min(start + rule.until(), end - compiled.meanDelay());
                long unmet = receipts.countBefore(last) - first(compiled) - offered[compiled.index()];
                tests += binomial(Math.max(0, unmet), rule.chance(), KeyedStream.key(key, compiled.index()));
            }
        }
        return tests;
    }

    /** Returns whether a host must be met before it is isolated, lest some of that time be counted twice. */
    boolean hasQuarantine() {
        return quarantine != null;
    }

    /** Returns the time in quarantine of the hosts that the outbreak never met, up to some end. */
    double unmetIsolation(double end) {
        return quarantine == null ? 0 : quarantine.without(met, start, end);
    }

    /** Returns when the last action that was put off is due in a run without an end, or the start if there is none. Scalings are left out. */
    double lastAction() {
        double last = start;
        for (CompiledRule compiled : local) {
            Rule rule = compiled.rule();
            long count = receipts.countBefore(start + rule.until());
            if (!(rule.action() instanceof Action.Scale) && count > first(compiled)) {
                last = Math.max(last, receipts.time(count - 1) + compiled.meanDelay());
            }
        }
        return last;
    }

    private static long binomial(long tries, double chance, long key) {
        if (chance == 0 || chance == 1) {
            return chance == 0 ? 0 : tries;
        }
        long hits = 0;
        for (long left = tries; left > 0; left -= Integer.MAX_VALUE / 2) {
            hits += new BinomialDistribution((int) Math.min(left, Integer.MAX_VALUE / 2), chance)
                    .inverseCumulativeProbability(KeyedStream.uniform(KeyedStream.key(key, left)));
        }
        return hits;
    }
}
